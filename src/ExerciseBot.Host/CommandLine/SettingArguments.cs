using System.CommandLine;
using System.Text.RegularExpressions;

namespace ExerciseBot.Host.CommandLine;

/// <summary>Lets a command take settings as ASP.NET Core does, as in <c>--Slack:BotToken=…</c>, while a mistyped flag is still wrong usage.</summary>
internal sealed partial class SettingArguments
{
    private readonly Argument<string[]> settings = new("--SETTING=VALUE")
    {
        Arity = ArgumentArity.ZeroOrMore,
        Description = "Any setting, such as --DataFolder=/srv/bot.",
    };

    public SettingArguments(Command command)
    {
        settings.Validators.Add(result =>
        {
            var words = result.Tokens.Select(token => token.Value).ToList();
            for (var index = 0; index < words.Count; index += words[index].Contains('=') ? 1 : 2)
            {
                if (!Setting().IsMatch(words[index]) || (!words[index].Contains('=') && index + 1 == words.Count))
                {
                    result.AddError($"Unrecognized argument '{words[index].Split('=')[0]}'. A setting is written as --Name=value.");
                    return;
                }
            }
        });
        command.Add(settings);
    }

    public string[] Of(ParseResult parsed) => parsed.GetValue(settings) ?? [];

    [GeneratedRegex(@"^(--)?(\w+(:[\w.]+)+|DataFolder|PlansFolder|PublicUrl|GraceSeconds|Directors|RetentionDays|environment)(=|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Setting();
}
