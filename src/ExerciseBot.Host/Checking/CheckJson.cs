using System.Text.Encodings.Web;
using System.Text.Json;
using ExerciseBot.Core.Plans;
using NodaTime.Text;

namespace ExerciseBot.Host.Checking;

/// <summary>What <c>check --json</c> prints. Scripts depend on these names.</summary>
internal static class CheckJson
{
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(PlanReading reading, Stream output)
    {
        var plan = reading.Plan;
        JsonSerializer.Serialize(output, new
        {
            title = plan.Title,
            roles = plan.Roles.Select(role => role.Name),
            injects = plan.Injects.Select(inject => new
            {
                id = inject.Id,
                offsetSeconds = (long?)inject.Offset?.TotalSeconds,
                at = plan.StartsAt + inject.Offset is { } at ? InstantPattern.General.Format(at) : null,
                from = inject.From,
                to = inject.To,
                title = CheckText.Filled(inject.Title, plan),
                text = CheckText.Filled(inject.Text, plan),
                expected = CheckText.Filled(inject.Expected, plan),
            }),
            problems = reading.Problems.Select(problem =>
                new { severity = ProblemList.Name(problem.Severity), where = problem.Where, message = problem.Message }),
            understood = reading.Understood,
        }, Readable);
        output.Write("\n"u8);
    }
}
