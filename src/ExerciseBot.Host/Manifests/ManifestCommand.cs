using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using ExerciseBot.Host.CommandLine;
using ExerciseBot.Slack.Install;
using ExerciseBot.Teams.Install;

namespace ExerciseBot.Host.Manifests;

internal static class ManifestCommand
{
    public static Command Create() => new("manifest", "Writes what an administrator installs in Teams or Slack.") { Teams(), Slack() };

    private static Command Teams()
    {
        var url = Url("The https address at which Teams reaches the service.");
        url.Required = true;
        Option<Guid> appId = new("--app-id") { Description = "The Azure Bot's Microsoft App ID.", Required = true, CustomParser = ParseAppId };
        Option<string> output = new("--out") { Description = "The file to write.", DefaultValueFactory = _ => "exercisebot-teams.zip" };
        Command command = new("teams", "Writes the Teams app package.") { url, appId, output };
        command.SetAction(given =>
        {
            var address = given.GetRequiredValue(url)!;
            var path = Save(given.GetRequiredValue(output), "exercisebot-teams.zip", TeamsPackage.Write(given.GetValue(appId), address));
            Console.WriteLine($"Wrote {path}. Upload it in the Teams admin centre, under Teams apps > Manage apps.");
            Console.WriteLine($"The Azure Bot's messaging endpoint is {address.AbsoluteUri.TrimEnd('/')}/api/messages");
            return ExitCode.Success;
        });
        return command;
    }

    private static Command Slack()
    {
        var url = Url("The https address at which Slack reaches the service. Without it, the app uses Socket Mode.");
        Option<string> output = new("--out") { Description = "The file to write. Without it, the manifest is printed." };
        Command command = new("slack", "Writes the Slack app manifest.") { url, output };
        command.SetAction(given =>
        {
            var manifest = SlackManifest.Write(given.GetValue(url));
            Console.Write(given.GetValue(output) is { } file
                ? $"Wrote {Save(file, "exercisebot-slack.json", Encoding.UTF8.GetBytes(manifest))}. Create the Slack app from it.{Environment.NewLine}"
                : manifest);
            return ExitCode.Success;
        });
        return command;
    }

    private static Option<Uri?> Url(string description) => new("--url") { Description = description, CustomParser = ParseUrl };

    private static Uri? ParseUrl(ArgumentResult given)
    {
        // People often have the messaging endpoint to hand, and the service's address is what stands before it.
        var text = given.Tokens[0].Value.Trim().TrimEnd('/');
        text = text.EndsWith("/api/messages", StringComparison.OrdinalIgnoreCase) ? text[..^"/api/messages".Length] : text;
        if (!Uri.TryCreate(text, UriKind.Absolute, out var address) || address.IsFile)
        {
            given.AddError($"--url is \"{given.Tokens[0].Value}\". Give a whole address, such as https://exercises.example.org.");
        }

        return address;
    }

    private static Guid ParseAppId(ArgumentResult given)
    {
        if (!Guid.TryParse(given.Tokens[0].Value, out var id))
        {
            given.AddError("--app-id is not a GUID. Copy the Microsoft App ID from the Azure Bot's Configuration page.");
        }

        return id;
    }

    private static string Save(string path, string nameInFolder, byte[] content)
    {
        var file = Path.GetFullPath(Directory.Exists(path) || Path.EndsInDirectorySeparator(path) ? Path.Combine(path, nameInFolder) : path);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.WriteAllBytes(file, content);
        return file;
    }
}
