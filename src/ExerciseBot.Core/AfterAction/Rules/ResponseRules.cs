namespace ExerciseBot.Core.AfterAction;

/// <summary>Findings on delivery and acknowledgement.</summary>
internal static class ResponseRules
{
    public static IEnumerable<Finding> Apply(Review review) =>
    [
        .. Prompt(review),
        .. review.Roles.SelectMany(role => Unacknowledged(review, role)),
        .. review.Roles.SelectMany(role => Late(review.Run.Plan, role)),
        .. review.Roles.SelectMany(Undelivered),
    ];

    /// <summary>"no. 7", or "nos. 7, 9 and 12".</summary>
    public static string Numbers(IReadOnlyCollection<Delivery> deliveries) =>
        $"{(deliveries.Count == 1 ? "no." : "nos.")} {Say.List(deliveries.Select(delivery => delivery.Live.Inject.Id), most: 8)}";

    private static IEnumerable<Finding> Prompt(Review review)
    {
        var roles = review.Roles.Where(role => role.Responses is { Delivered: > 0, Late: 0 } own && own.Acknowledged == own.Delivered).ToList();
        var all = new Responsiveness(roles.SelectMany(role => role.Responses.With(DeliveryResult.InTime)));
        if (all.Slowest is { Took: { } slowest })
        {
            var who = roles.Count > 2 && roles.Count == review.Roles.Length
                ? $"All {roles.Count} roles"
                : Say.List(roles.Select(role => role.Role));
            yield return Finding.Strength(
                "prompt-acknowledgement", "",
                $"{who} acknowledged every inject within the {Say.Span(review.Run.Plan.AlertAfter)} allowed; "
                + $"the slowest took {Say.Span(slowest)}.",
                all.All.Select(delivery => delivery.Entry));
        }
    }

    private static IEnumerable<Finding> Unacknowledged(Review review, RoleFigures role)
    {
        if (role.Responses.With(DeliveryResult.NotAcknowledged) is [_, ..] missed)
        {
            var allowed = review.Run.Plan.AlertAfter;
            var recent = missed.FindAll(delivery => review.End?.Played - delivery.Receipt.Delivered?.Played < allowed);
            var which = recent.Count < missed.Count ? $"Of these, {Numbers(recent)}" : missed.Count == 1 ? "It" : "They";
            yield return Finding.Improvement(
                "no-acknowledgement", role.Role,
                $"{role.Role} did not acknowledge {OutOf(missed.Count, role.Responses.Delivered)}: {Numbers(missed)}."
                + (recent.Count == 0 ? "" : $" {which} arrived in the last {Say.Span(allowed)} of play."),
                missed.Select(delivery => delivery.Entry),
                $"Find out whether {role.Role} saw these messages, and name a person and a deputy to watch for incoming messages.");
        }
    }

    private static IEnumerable<Finding> Late(Plan plan, RoleFigures role)
    {
        if (role.Responses.With(DeliveryResult.Late) is [_, ..] late && role.Responses.Slowest is { Took: { } took } slowest)
        {
            yield return Finding.Improvement(
                "late-acknowledgement", role.Role,
                $"{role.Role} acknowledged {OutOf(late.Count, role.Responses.Delivered)} late; the slowest was no. "
                + $"{slowest.Live.Inject.Id}, at {Say.Span(took)}.",
                late.Select(delivery => delivery.Entry),
                $"Review with {role.Role} how incoming messages are handled, so that each is confirmed within {Say.Span(plan.AlertAfter)}.");
        }
    }

    private static IEnumerable<Finding> Undelivered(RoleFigures role)
    {
        if (role.Responses.With(DeliveryResult.NotDelivered) is [_, ..] lost)
        {
            yield return Finding.Improvement(
                "no-delivery", role.Role,
                $"{role.Role} never got {OutOf(lost.Count, role.Responses.Sent)}: {Numbers(lost)}. That does not count against the role.",
                lost.Select(delivery => delivery.Entry),
                $"Exercise control should check how messages reach {role.Role}, and agree a fallback.");
        }
    }

    private static string OutOf(int part, int whole) => whole == 1 ? "its one inject" : $"{part} of {whole} injects";
}
