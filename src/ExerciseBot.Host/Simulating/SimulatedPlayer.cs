using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Messages;

namespace ExerciseBot.Host.Simulating;

/// <summary>Answers the cards in one role's channel: mostly soon, sometimes late, and now and then not at all.</summary>
internal sealed class SimulatedPlayer(SimulatedStage stage, string role, Channel channel)
{
    private readonly Person person = SimulatedStage.Someone($"player ({role})");
    private bool hasPassedOn;

    public static IEnumerable<Button> ButtonsOn(Card card) => card.Blocks.OfType<Buttons>().SelectMany(buttons => buttons.Items);

    public void Listen() => stage.Chat.Posted += (where, read) =>
    {
        if (where.Is(channel))
        {
            React(read());
        }
    };

    private void React(Card card)
    {
        var buttons = ButtonsOn(card).ToLookup(button => button.Claim.Verb, button => button.Claim);
        var luck = stage.Dice.Next(100);
        var delay = luck < 80 ? stage.Dice.Next(5, 90) : luck < 92 ? stage.Dice.Next(90, 420) : stage.Dice.Next(420, 780);
        foreach (var claim in buttons["ack"].Where(_ => luck < 96 || buttons["decide"].Any()))
        {
            stage.Later(delay, delay, () => PressAsync(claim));
        }

        foreach (var claim in buttons["decide"])
        {
            stage.Later(delay + 10, delay + 100, () => PressAsync(claim));
        }

        TickOff([.. buttons["tick"]]);
        if (buttons["ack"].Any() && !hasPassedOn && IsToldBy(card))
        {
            hasPassedOn = true;
            stage.Later(delay + 30, delay + 240, PassOnAsync);
        }
    }

    private void TickOff(Claim[] ticks)
    {
        if (ticks is [var first, .. var others])
        {
            stage.Later(5, 45, async () =>
            {
                await PressAsync(first);
                TickOff(others);
            });
        }
    }

    // The head of the warning chain acts on the first inject, and every other link on the first message from a role.
    private bool IsToldBy(Card card) =>
        card.Title.StartsWith("Message", StringComparison.Ordinal) || !stage.Run.Plan.Responsibilities.Any(row => row.Tells.Contains(role));

    private async Task PassOnAsync()
    {
        if (RoleMessages.BulletinsOf(stage.Run, role).Any(bulletin => bulletin.Item.Role == role))
        {
            await PressAsync(new(stage.Run.Id, "bulletin", $"{RoleMessages.BulletinsOf(stage.Run, role).First(bulletin => bulletin.Item.Role == role).Index}"));
        }
        else if (stage.Run.Plan.Responsibilities.Where(row => row.Role == role).SelectMany(row => row.Tells).ToList() is [_, ..] others)
        {
            await stage.TypeAsync(person, channel, $"msg {string.Join("; ", others)}: Simulated message, passing the warning on.");
        }
    }

    private Task<Answer> PressAsync(Claim claim) => stage.PressAsync(person, channel, claim);
}
