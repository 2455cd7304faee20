namespace ExerciseBot.Core.Injects;

/// <summary>Known by the entry that began it. It lasts until the exercise clock reaches <paramref name="Until"/>.</summary>
internal sealed record Outage(int Entry, string Means, ImmutableArray<string> Roles, Duration Until);

/// <summary>Takes a means away from some roles for a while. Injects by it wait, and roles' messages by it bounce.</summary>
internal static class Outages
{
    private static readonly string[][] Synonyms =
    [
        ["phone", "phones", "telephone", "telephones", "call", "landline", "mobile", "téléphone", "teléfono", "τηλέφωνο"],
        ["email", "e-mail", "mail", "courriel", "correo"],
        ["radio", "wireless", "vhf", "ασύρματος"],
    ];

    public static Verb[] Verbs { get; } =
    [
        new("outage", Who.Controller, During.Play, Set)
        {
            Usage = "outage MEANS ROLES TIME",
            Help = "Take a means away, as in “outage phone all 30m”. “outage end” gives all back.",
        },
    ];

    public static Outage? Blocking(Run run, string means, string role) =>
        run.Outages.FirstOrDefault(outage => Each(outage.Means).Any(lost => Words(lost).IsSubsetOf(Words(means))) && outage.Roles.Contains(role));

    public static Due? NextDue(Run run) => run.Outages.MinBy(outage => outage.Until) is { } next ? new(next.Until, () => new OutageEnded(next.Entry)) : null;

    public static IEnumerable<RunEvent> After(Run run, Entry entry) => entry.Event switch
    {
        InjectReleased released when run.Msel[released.Inject] is { Inject.Outage: { } planned, Due: { } due } =>
            [new OutageBegan(
                planned.Means,
                planned.Roles.IsEmpty ? [.. run.RoleNames] : planned.Roles,
                Duration.Max(due + planned.Lasts, run.Clock.At(entry.At).Position), Announced: false)],
        OutageEnded => run.Msel.Unacknowledged
            .Where(item => run.Msel.All[item.Index] is var live && live.Receipts[item.Role].Stage == ReceiptStage.Blocked
                && Blocking(run, live.Inject.Means, item.Role) is null)
            .GroupBy(item => item.Index, item => item.Role).OrderBy(freed => run.Msel.All[freed.Key].Receipts[freed.First()].Card)
            .Select(freed => new InjectFreed(new(freed.Key), [.. freed])),
        _ => [],
    };

    private static string[] Each(string means) =>
        means.ToLowerInvariant().Split([",", "/", "&", " and "], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static bool IsKnownMeans(string word) => Synonyms.Any(kind => kind.Contains(word.ToLowerInvariant()));

    // So that an outage of “phone” stops a “Telephone call” too. A satellite phone is there for when the others fail.
    private static HashSet<string> Words(string means) => means.Contains("satellite", StringComparison.OrdinalIgnoreCase) ? ["satellite"] :
    [
        .. means.ToLowerInvariant().Split([' ', ',', '/', ';', '(', ')'], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("")
            .Select(word => Synonyms.FirstOrDefault(kind => kind.Contains(word))?[0] ?? word),
    ];

    private static Outcome Set(Run run, Request request)
    {
        var now = run.Clock.At(request.Now).Position;
        if (request.Form is null && request.Argument.Equals("end", StringComparison.OrdinalIgnoreCase))
        {
            return run.Outages.IsEmpty ? Outcome.Refuse("No means is out.") : Outcome.Done("Every means is given back.", new OutagesCutShort(now));
        }

        var form = run.Form(
            "Outage", "outage", "",
            new TextField("means", "Means") { Required = true, Hint = "Such as phone, radio or email." },
            RoleChoice.Field(run, "roles", "Who loses it"),
            new TextField("time", "For how long") { Required = true, Hint = $"Exercise time, {TypedTimes.SpanExample}." },
            Steering.WhyField);
        if (request.WantsForm)
        {
            return Outcome.Ask(form);
        }

        var (means, roles, time) = request.Form is { } values
            ? (values.Text("means"), RoleChoice.Picked(run, values.All("roles")), values.Text("time"))
            : Parse(run, request.Argument);
        return means.Length is 0 or > 60 || (!IsKnownMeans(means) && Spelling.Match(means, ["all", .. run.RoleNames]) is not null)
            ? Outcome.Fault(request, form, "means", "Name the means first, in a word or two: “outage phone all 30m”.")
            : TypedTimes.LeadingSpan(time) is not var (lasts, after) || lasts == Duration.Zero
            ? Outcome.Fault(request, form, "time", $"Say for how long, {TypedTimes.SpanExample}: “outage phone all 30m”.")
            : roles.Fault is { } fault ? Outcome.Fault(request, form, "roles", fault)
            : Outcome.Done(
                $"No {means} for {Say.List(roles.Roles, most: 8)}, for {Say.Span(lasts)}.",
                new OutageBegan(means, roles.Roles, now + lasts, Announced: true))
                .Because(request.Form?.Text("why") ?? after);
    }

    private static (string Means, RoleChoice Roles, string Time) Parse(Run run, string typed)
    {
        var words = typed.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        string Between(int first, int end) => string.Join(' ', words.Take(first..end));
        var count = Enumerable.Range(1, words.Length).FirstOrDefault(index => TypedTimes.LeadingSpan(Between(index, index + 8)) is not null, words.Length);
        var time = Between(count, words.Length);

        // The means may take up to three words, and the roles may come after the time. With no roles, it is out for all.
        var later = RoleChoice.Typed(run, TypedTimes.LeadingSpan(time)?.After ?? "");
        var readings = Enumerable.Range(1, 3).Where(length => length == 1 || length < count).Select(length => (
            Means: Between(0, length).Trim(':', '"', '“', '”'),
            Roles: length < count
                ? RoleChoice.Typed(run, Between(length, count).TrimEnd(':'))
                : later.Fault is null ? later : new([.. run.RoleNames]))).ToList();
        var (means, roles) = readings.FirstOrDefault(reading => reading.Roles.Fault is null && Each(reading.Means).All(IsMeans), readings[0]);
        return (means, roles, time);

        // Or else the first word of a mistyped role would pass for the last of the means.
        static bool IsMeans(string means) => !means.Contains(' ') || IsKnownMeans(means.Split(' ')[^1]);
    }
}

/// <summary>One that comes with an inject is not <paramref name="Announced"/>: the inject itself tells of it.</summary>
[StoredAs("outage.began")]
internal sealed record OutageBegan(string Means, ImmutableArray<string> Roles, Duration Until, bool Announced) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with { Outages = run.Outages.Add(new(entry.Number, Means, Roles, Until)) };

    public override string Describe(Run run) => $"{Say.List(Roles)} lost {Means} until {Say.Offset(Until)}.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Announced ? Dispatch.ToEach(entry, Roles.Select(Audience.Role), Lane.Inject) : [];

    public override Card Draw(Run run, Entry entry, CardView view) =>
        run.Card($"Out of service: {Means}", new Paragraph($"{view.Role} can neither send nor receive by {Means}. Use another means.")).Toned(Tone.Warning);
}

[StoredAs("outages.cut-short")]
internal sealed record OutagesCutShort(Duration Until) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with { Outages = run.Outages.ConvertAll(outage => outage with { Until = Until }) };

    public override string Describe(Run run) => "Every outage was ended early.";
}

[StoredAs("outage.ended")]
internal sealed record OutageEnded(int Began) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with { Outages = run.Outages.RemoveAll(outage => outage.Entry == Began) };

    public override string Describe(Run run) => $"The outage of {Outage(run).Means} ended.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        Dispatch.ToEach(entry, Outage(run).Roles.Where(role => Outages.Blocking(run, Outage(run).Means, role) is null).Select(Audience.Role), Lane.Inject);

    public override Card Draw(Run run, Entry entry, CardView view) =>
        run.Card($"Back in service: {Outage(run).Means}", new Paragraph($"{view.Role} can use {Outage(run).Means} again.")).Toned(Tone.Quiet);

    private OutageBegan Outage(Run run) => (OutageBegan)run.EntryAt(Began).Event;
}

[StoredAs("inject.freed")]
internal sealed record InjectFreed(InjectKey Inject, ImmutableArray<string> Roles) : InjectOnItsWay(Inject, Roles)
{
    public override string Describe(Run run) => $"{run.Msel[Inject].Label}, held by an outage, went on to {Say.List(Roles)}.";
}
