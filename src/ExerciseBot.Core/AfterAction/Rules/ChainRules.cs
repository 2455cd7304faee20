using ExerciseBot.Core.Messages;

namespace ExerciseBot.Core.AfterAction;

/// <summary>Findings on the warning chain, against the plan's responsibility matrix.</summary>
internal static class ChainRules
{
    public static IEnumerable<Finding> Apply(Review review) =>
    [
        .. InTime(review.Chain),
        .. review.Chain.Missing.GroupBy(link => link.From, link => link.To).SelectMany(owed => Missing(review, owed.Key, [.. owed])),
        .. review.Chain.Links.Where(link => link.InTime == false).GroupBy(link => link.From).Select(late => Late([.. late])),
        .. review.Deliveries.Where(delivery => delivery is { Live.SenderRole: not null, Result: DeliveryResult.NotAcknowledged })
            .GroupBy(delivery => delivery.Role).Select(role => Unconfirmed(role.Key, [.. role])),
    ];

    public static int EntryOf(ChainLink link) => link.Message.SendersCard ?? link.Message.Receipts[link.To].Card;

    private static IEnumerable<Finding> InTime(WarningChain chain)
    {
        var timed = chain.Links.Where(link => link.InTime is not null).GroupBy(link => link.From)
            .Where(links => links.All(link => link.InTime == true) && !chain.Missing.Any(missing => missing.From == links.Key)).ToList();
        if (timed.Count > 0)
        {
            yield return Finding.Strength(
                "chain-in-time", "",
                $"{Say.List(timed.Select(links => links.Key))} passed the warning on to everyone whom the plan names, within the time allowed.",
                timed.SelectMany(links => links.Select(EntryOf)));
        }
    }

    // A role that nothing reached had nothing to pass on.
    private static IEnumerable<Finding> Missing(Review review, string role, List<string> untold)
    {
        var arrived = review.Deliveries.Where(delivery => delivery.Role == role && delivery.Result != DeliveryResult.NotDelivered);
        if (arrived.FirstOrDefault() is { } first)
        {
            yield return Finding.Improvement(
                "chain-broken", role, $"{role} sent no message to {Say.List(untold, "or")}, whom the plan requires it to warn.",
                [first.Receipt.Card],
                $"Check that the call-out list of {role} includes {Say.List(untold)}, and test it.");
        }
    }

    private static Finding Unconfirmed(string role, List<Delivery> messages) => Finding.Improvement(
        "chain-unconfirmed", role,
        $"{role} did not confirm receipt of {Say.Count(messages.Count, "message")} from other roles: "
        + $"{Say.List(messages.Select(message => $"{message.Live.Inject.Id} from {message.Live.SenderRole}"), most: 8)}.",
        messages.Select(message => message.Entry),
        $"Agree that {role} confirms every message, and that a sender who hears nothing follows it up.");

    private static Finding Late(List<ChainLink> late)
    {
        var worst = late.MaxBy(link => link.Delay - link.Allowed)!;
        return Finding.Improvement(
            "chain-late", worst.From,
            $"{worst.From} passed the warning on late at {Say.Count(late.Count, "link")}; the furthest behind was to {worst.To}, "
            + $"after {Say.Span(worst.Delay!.Value)} against {Say.Span(worst.Allowed!.Value)} allowed.",
            late.Select(EntryOf),
            $"Shorten the time that {worst.From} needs to pass a warning on, for instance with prepared messages and contact lists.");
    }
}
