using ExerciseBot.Core.Messages;
using ExerciseBot.Core.Polls;
using ExerciseBot.Core.Questionnaires;

namespace ExerciseBot.Core.AfterAction;

/// <summary>A run's figures and findings. Chat and every format of the report read them here, so they cannot disagree.</summary>
internal sealed class Review
{
    private Review(Run run)
    {
        Run = run;
        Deliveries = Delivery.AllOf(run);
        Responses = new(Deliveries.Where(delivery => delivery.Live.SenderRole is null));
        var byRole = Responses.All.ToLookup(delivery => delivery.Role);
        Roles = [.. run.RoleNames.Select(role => new RoleFigures(role, new(byRole[role])))];
        Decisions = DecisionResult.AllOf(run, Responses.All);
        Sops = SopResult.AllOf(run);
        Ratings = run.Hotwash.Ratings(run.Plan.Hotwash);
        Surveys = [.. run.Surveys.Where(survey => survey.Opened is not null).Select(survey => SurveyResults.Of(run, survey))];
    }

    public Run Run { get; }

    /// <summary>Of injects, and of messages between roles.</summary>
    public ImmutableArray<Delivery> Deliveries { get; }

    /// <summary>Every role's injects together. Messages between roles are judged in the warning chain instead.</summary>
    public Responsiveness Responses { get; }

    public ImmutableArray<RoleFigures> Roles { get; }
    public ImmutableArray<DecisionResult> Decisions { get; }
    public ImmutableArray<SopResult> Sops { get; }

    /// <summary>The hotwash's grades, by criterion.</summary>
    public ImmutableArray<Tally> Ratings { get; }

    /// <summary>The questionnaires that were opened.</summary>
    public ImmutableArray<SurveyResults> Surveys { get; }

    public ImmutableArray<ObjectiveResult> Objectives => field.IsDefault ? field = ObjectiveResult.AllOf(this) : field;

    public WarningChain Chain => field ??= Run.Clock.Startex is null ? new([], []) : WarningChain.Of(Run);

    /// <summary>Evaluators' ratings first, then what was measured, then what was said. No two have one key.</summary>
    public ImmutableArray<Finding> Findings => field.IsDefault ? field = [.. Distinguished(ByRule())] : field;

    /// <summary>Of the plan's injects, those that went out. A branch that play did not take was never owed.</summary>
    public Share Played => new(
        Run.Msel.All.Count(live => !live.AdHoc && live.Released is not null),
        Run.Msel.All.Count(live => !live.AdHoc && live.State != InjectState.NotTaken));

    public Share Delivered => new(Responses.Delivered, Responses.Sent);
    public Share Acknowledged => new(Responses.Acknowledged, Responses.Delivered);
    public Share Decided => new(Decisions.Count(decision => decision.Choice is not null), Decisions.Length);
    public Share DecidedRightly => Decisions.Right();

    public int AdHocInjects => Run.Msel.All.Count(live => live is { AdHoc: true, SenderRole: null, Released: not null });
    public int Messages => Run.Msel.All.Count(live => live is { SenderRole: not null, Released: not null });

    /// <summary>The end of play, or the journal's last entry while play goes on. Null before STARTEX.</summary>
    public Moment? End => Run.Clock.Startex is null ? null : Run.Clock.At(Run.Clock.Endex ?? Run.Journal[^1].At);

    /// <summary>Those who hold a part.</summary>
    public IEnumerable<Participant> People => Run.Cast.People.Where(person => !person.Parts.IsEmpty);

    public static Review Of(Run run) => new(run);

    // Planners repeat inject numbers and titles, so a subject may come twice.
    private static IEnumerable<Finding> Distinguished(IEnumerable<Finding> findings)
    {
        var seen = new Dictionary<string, int>();
        foreach (var finding in findings)
        {
            var count = seen[finding.Key] = seen.GetValueOrDefault(finding.Key) + 1;
            yield return count == 1 ? finding : finding with { Key = $"{finding.Key}#{count}" };
        }
    }

    private IEnumerable<Finding> ByRule() =>
    [
        .. EvaluatorRules.Ratings(this),
        .. DecisionRules.Apply(this),
        .. ChainRules.Apply(this),
        .. SopRules.Apply(this),
        .. ResponseRules.Apply(this),
        .. EvaluatorRules.Observations(this),
        .. FeedbackRules.Apply(this),
    ];
}
