namespace ExerciseBot.Core.Injects;

/// <summary>Controllers change when, and whether, injects go.</summary>
internal static class Steering
{
    public static TextField WhyField { get; } = new("why", "Why") { Hint = "For the exercise log." };

    public static Verb[] Verbs { get; } =
    [
        new("send", Who.Controller, During.Play, On("Send now", CanSend, Send)) { Usage = "send ID", Help = "Send an inject now, whatever its time." },
        new("hold", Who.Controller, During.SetupAndPlay, On("Hold", inject => IsWaiting(inject) && !inject.Held, Hold))
        {
            Usage = "hold ID",
            Help = "Keep an inject back until you send or unhold it.",
        },
        new("unhold", Who.Controller, During.SetupAndPlay, On("Unhold", inject => IsWaiting(inject) && inject.Held, Unhold))
        {
            Usage = "unhold ID",
            Help = "Put a held inject back on the schedule.",
        },
        new("skip", Who.Controller, During.SetupAndPlay, On("Skip", IsWaiting, Skip)) { Usage = "skip ID", Help = "Leave an inject out." },
        new("delay", Who.Controller, During.SetupAndPlay, Delay)
        {
            Usage = "delay ID|all TIME",
            Help = "Move one inject, or all that remain, later by a time such as 10m.",
        },
        new("retract", Who.Controller, During.Play, On("Retract", inject => inject.State == InjectState.Released, Retract))
        {
            Usage = "retract ID",
            Help = "Withdraw an inject that has gone out.",
        },
    ];

    /// <summary>A rule for one inject, which must be one that the verb <paramref name="suits"/>.</summary>
    public static Func<Run, Request, Outcome> On(string title, Func<LiveInject, bool> suits, Func<Run, Request, LiveInject, Outcome> rule) => (run, request) =>
    {
        var choice = InjectChoice.Of(run, request, suits, field => run.Form(title, request.Verb, "", field, WhyField) with { SubmitLabel = title });
        return choice.Instead
            ?? (request.IsTyped ? Misread(run, request, choice.After) : null)
            ?? (suits(choice.Inject!) ? rule(run, request, choice.Inject!).Because(choice.After) : Unsuited(choice.Inject!));
    };

    public static Outcome Unsuited(LiveInject inject) => Outcome.Refuse($"Nothing was changed: {inject.Label} {inject.State switch
    {
        InjectState.Released => "has already gone out",
        InjectState.Skipped => "was skipped",
        InjectState.NotTaken => "is a branch that was not taken",
        InjectState.Retracted => "was retracted",
        _ when inject.Held => "is on hold",
        _ when inject.Due is null => "has no time, and has not gone out",
        _ => "is on the schedule, and has not gone out",
    }}.");

    /// <summary>What becomes of an inject that is due at once.</summary>
    public static string Going(Run run) => run.Stage switch
    {
        Stage.Playing => "is going out now",
        Stage.Paused => "goes out when play resumes",
        _ => "goes out at STARTEX",
    };

    /// <summary>More numbers, a time or recipients after an inject's number are meant as orders, and must not pass for a reason.</summary>
    private static Outcome? Misread(Run run, Request request, string after) =>
        after.Split([' ', ',', ';', '#', '&', '-', '–'], StringSplitOptions.RemoveEmptyEntries).Where(word => word is not ("and" or "to")).ToList()
            is [_, ..] words && words.All(run.Msel.HasNumber)
            ? Outcome.Refuse($"Nothing was changed: “{request.Verb}” takes one inject at a time.")
        : request.Verb != "send" ? null
        : TypedTimes.SaysWhen(after) ? Outcome.NotLater(request, "“delay ID LENGTH” moves an inject later.")
        : after.StartsWith("to ", StringComparison.OrdinalIgnoreCase) && RoleChoice.Typed(run, after).Fault is null
            ? Outcome.Refuse("Nothing was sent: an inject goes to its own recipients. “edit ID” changes them.")
        : null;

    private static bool IsWaiting(LiveInject inject) => inject.State == InjectState.Waiting;

    private static bool CanSend(LiveInject inject) =>
        inject.State == InjectState.Released ? inject.Receipts.Values.Any(receipt => receipt.Refused) : inject.State != InjectState.Retracted;

    private static Outcome Send(Run run, Request request, LiveInject inject) =>
        inject.State != InjectState.Released
            ? Outcome.Done($"{inject.Label} {Going(run)}.", new InjectBroughtForward(inject.Key, run.Clock.At(request.Now).Position))
        : run.Stage == Stage.Paused ? Outcome.Refuse("Play is paused. Send it again once play has resumed.")
        : Outcome.Done($"{inject.Label} is being sent again, to those whom it did not reach.",
            new InjectSentAgain(inject.Key, [.. inject.Inject.To.Where(role => inject.Receipts[role].Refused)]));

    private static Outcome Hold(Run run, Request request, LiveInject inject) =>
        Outcome.Done($"{inject.Label} is on hold until you send or unhold it.", new InjectHeld(inject.Key));

    private static Outcome Unhold(Run run, Request request, LiveInject inject) =>
        Outcome.Done($"{inject.Label} is no longer on hold.", new InjectUnheld(inject.Key, run.Clock.At(request.Now).Position));

    private static Outcome Skip(Run run, Request request, LiveInject inject) => Outcome.Done($"{inject.Label} is skipped.", new InjectSkipped(inject.Key));

    private static Outcome Retract(Run run, Request request, LiveInject inject) =>
        Outcome.Done($"{inject.Label} is withdrawn, and its recipients are being told.", new InjectRetracted(inject.Key));

    private static Outcome Delay(Run run, Request request)
    {
        static bool HasTime(LiveInject inject) => IsWaiting(inject) && inject.Due is not null;
        Form FormWith(ChoiceField field) => run.Form(
            "Delay", "delay", "",
            field with { Options = [new("all", "All that remain"), .. field.Options] },
            new TextField("by", "By how long") { Required = true, Hint = $"Exercise time, {TypedTimes.SpanExample}." },
            WhyField);

        var (first, others) = Spelling.FirstWord(request.Words("inject"));
        var all = first.Equals("all", StringComparison.OrdinalIgnoreCase);
        var choice = all ? new(null, others) : InjectChoice.Of(run, request, HasTime, FormWith);
        if (choice.Instead is { } instead)
        {
            return request.IsTyped && TypedTimes.LeadingSpan(request.Argument) is not null
                ? Outcome.Refuse("Say what to delay, as in “delay all 10m” or “delay 7 10m”.")
                : instead;
        }

        if (TypedTimes.LeadingSpan(request.Form?.Text("by") ?? choice.After) is not var (by, after))
        {
            return Outcome.Fault(request, FormWith(InjectChoice.Field(run, HasTime)), "by", $"Say by how long, with a unit, {TypedTimes.SpanExample}.");
        }

        var outcome = choice.Inject is not { } inject ? Outcome.Done($"All that remains is {Say.Span(by)} later. The gaps are unchanged.", new MselDelayed(by))
            : HasTime(inject) ? DelayOne(run, inject, Duration.Max(inject.Due!.Value, run.Clock.At(request.Now).Position) + by)
            : Unsuited(inject);
        return outcome.Because(request.Form?.Text("why") ?? after);
    }

    private static Outcome DelayOne(Run run, LiveInject inject, Duration due)
    {
        var overtaking = run.Msel.Scheduled.Select(other => (other.Inject.Id, Turn: (other.Due!.Value, other.Key.Index)))
            .Where(other => other.Turn.CompareTo((inject.Due!.Value, inject.Key.Index)) > 0 && other.Turn.CompareTo((due, inject.Key.Index)) < 0)
            .Select(other => other.Id).ToList();
        var order = overtaking.Count == 0 ? "The order is unchanged." : $"It now comes after {Say.List(overtaking, most: 8)}; no other inject has moved.";
        return Outcome.Done($"{inject.Label} is now due at {Say.Offset(due)}. {order}", new InjectDelayed(inject.Key, due));
    }
}
