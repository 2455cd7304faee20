namespace ExerciseBot.Core.Plans;

/// <summary>A role's timeline SOP. Targets count from the inject numbered <paramref name="StartsWith"/>, or else from STARTEX.</summary>
internal sealed record Sop(string Title, string Role, string? StartsWith, ImmutableArray<SopStep> Steps);

/// <summary>A step with no <paramref name="Target"/> is timed but never late.</summary>
internal sealed record SopStep(
    string Number, Duration? Target, string Activity, string Action, string Responsible, ImmutableArray<string> Checklist);

/// <summary>A message template for <paramref name="Role"/>, or for any role. Each <c>[[name]]</c> in its text is a blank that the sender fills in.</summary>
internal sealed record Bulletin(string Title, string? Role, ImmutableArray<string> To, string Text);

/// <summary>A row of the responsibility matrix: whom a role must pass a warning on to, and how soon after it came in.</summary>
internal sealed record Responsibility(string Role, ImmutableArray<string> Tells, Duration? Within = null);
