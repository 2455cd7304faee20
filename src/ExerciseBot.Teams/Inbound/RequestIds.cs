using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using ExerciseBot.Teams.Cards;

namespace ExerciseBot.Teams.Inbound;

internal static class RequestIds
{
    /// <summary>The same for each delivery of one request. It is hashed because it is stored, and must not name who answered a poll.</summary>
    public static string Of(Activity activity, DateTimeOffset now)
    {
        // Teams announces one installation twice, in activities of different types.
        var request = Membership.IsInstallation(activity)
            ? $"installed|{(activity.TeamId == "" ? activity.PlaceId : activity.TeamId)}|{now.UtcDateTime.Date.Ticks}"
            : $"{activity.Type}|{activity.PlaceId}|{activity.Sender.Id}|{OriginalId(activity) ?? Guid.NewGuid().ToString()}";
        return $"teams/{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(request)), 0, 16)}";
    }

    /// <summary>A dialog that asks again about a slow request stands for that request.</summary>
    public static string? OriginalId(Activity activity) => (activity.Value as JsonObject)?["data"].Text(ActionData.Again) ?? activity.Id;
}
