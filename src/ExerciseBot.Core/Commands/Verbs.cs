using ExerciseBot.Core.Messages;
using ExerciseBot.Core.Sops;
using ExerciseBot.Core.Status;

namespace ExerciseBot.Core.Commands;

/// <summary>Every command and button, in the order of <c>help</c>. Their names are in cards and in people's scripts, so none may change.</summary>
internal static class Verbs
{
    public static ImmutableArray<Verb> All { get; } =
    [
        .. Helping.Verbs,
        .. StatusViews.Verbs,
        new("board", Who.Staff | Who.Observer, During.Always, null)
        {
            Usage = "board",
            Help = "A link to the live board, for a big screen.",
            InEmergency = true,
        },
        .. RealEmergency.Verbs,
        new("load", Who.Anyone, During.Always, null)
        {
            Usage = "load NAME",
            Help = "Begin a run here, as its director. A plan file will do too.",
            InEmergency = true,
        },
        new("setup", Who.Director, During.SetupAndPlay, null) { Usage = "setup", Help = "Give every role a channel at once." },
        .. Binding.Verbs,
        .. Assigning.Verbs,
        .. CommCheck.Verbs,
        .. Starting.Verbs,
        .. Ending.Verbs,
        .. AfterAction.Reporting.Verbs,
        .. Pausing.Verbs,
        .. Pacing.Verbs,
        .. AdHoc.Verbs,
        .. Steering.Verbs,
        .. Editing.Verbs,
        .. Approvals.Verbs,
        .. Outages.Verbs,
        .. Cueing.Verbs,
        .. Responding.Verbs,
        .. SopTiming.Verbs,
        .. RoleMessages.Verbs,
        .. Queries.Verbs,
        .. PlayerLog.Verbs,
        .. Debriefing.Verbs,
    ];

    private static readonly Dictionary<string, Verb> ByName = All.ToDictionary(verb => verb.Name);

    /// <summary>Words whose nearest command by spelling is not the one that is meant.</summary>
    private static readonly Dictionary<string, string> Meant = new()
    {
        ["emergency"] = "real",
        ["sos"] = "real",
        ["stop"] = "pause",
        ["continue"] = "resume",
        ["finish"] = "endex",
        ["message"] = "msg",
    };

    public static Verb? Of(Request request) => request.IsTyped ? Typeable(request.Verb) : ByName.GetValueOrDefault(request.Verb);

    /// <summary>The command that a message begins with, if any.</summary>
    public static Verb? TypedIn(string text) => Typeable(Request.Split(text).Verb);

    public static Answer Unknown(Request request)
    {
        var nearest = ByName[Meant.GetValueOrDefault(request.Verb)
            ?? Spelling.Nearest(request.Verb, All.Where(verb => verb.Usage is not null).Select(verb => verb.Name))!];
        return new Answer.Line(
            request.IsTyped
                ? $"There is no command {Say.Quoted(request.Verb)}. Did you mean “{nearest.Usage}”? “help” lists them all."
                : "That button does nothing in this release of ExerciseBot.",
            Refused: true);
    }

    private static Verb? Typeable(string name) => ByName.GetValueOrDefault(name) is { Usage: not null } verb ? verb : null;
}
