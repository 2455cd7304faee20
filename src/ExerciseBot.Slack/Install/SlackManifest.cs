using System.Text.Json;
using System.Text.Json.Nodes;

namespace ExerciseBot.Slack.Install;

/// <summary>The app manifest from which an organisation creates its own Slack app.</summary>
internal static class SlackManifest
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    public static ImmutableArray<string> Scopes { get; } = [.. Template().Items("oauth_config", "scopes", "bot").Select(scope => (string)scope!)];

    /// <summary>For a service that Slack reaches at <paramref name="address"/>, or for Socket Mode where there is none.</summary>
    /// <exception cref="ArgumentException">Slack would not take the address.</exception>
    public static string Write(Uri? address)
    {
        var manifest = Template();
        if (address is not null)
        {
            if (address is not { IsAbsoluteUri: true, Scheme: "https", Query: "", Fragment: "", UserInfo: "" })
            {
                throw new ArgumentException(
                    "Slack needs a plain https address, such as https://exercises.example.org. With none, use Socket Mode.");
            }

            var root = address.AbsoluteUri.TrimEnd('/');
            manifest["features"]!["slash_commands"]![0]!["url"] = $"{root}/slack/commands";
            manifest["settings"]!["event_subscriptions"]!["request_url"] = $"{root}/slack/events";
            manifest["settings"]!["interactivity"]!["request_url"] = $"{root}/slack/interactions";
            manifest["settings"]!["socket_mode_enabled"] = false;
        }

        return manifest.ToJsonString(Indented) + "\n";
    }

    private static JsonNode Template()
    {
        using var json = typeof(SlackManifest).Assembly.GetManifestResourceStream("manifest.json")!;
        return JsonNode.Parse(json)!;
    }
}
