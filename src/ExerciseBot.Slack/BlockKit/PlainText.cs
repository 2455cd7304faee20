using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;

namespace ExerciseBot.Slack.BlockKit;

/// <summary>Slack's text objects, in which three characters are markup. Limits count the text as escaped.</summary>
internal static class PlainText
{
    public static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public static string Unescape(string text) => text.Replace("&lt;", "<").Replace("&gt;", ">").Replace("&amp;", "&");

    /// <summary>Whether it would be shown whole. Some of Slack's clients drop the line breaks of plain text.</summary>
    public static bool Holds(string text, int max) => !text.Contains('\n') && Escape(text).Length <= max;

    /// <summary>Where this has to shorten the text, the caller shows the whole of it nearby.</summary>
    public static JsonObject Of(string text, int max) => new()
    {
        ["type"] = "plain_text",
        ["text"] = string.IsNullOrWhiteSpace(text) ? "–" : Escaped(text.ReplaceLineEndings(" "), max),
        ["emoji"] = false,
    };

    /// <summary>Shortened before it is escaped, so that no entity is cut in two.</summary>
    public static string Escaped(string text, int max)
    {
        var room = max;
        var escaped = Escape(text.Shortened(room));
        while (escaped.Length > max)
        {
            room -= Math.Max(1, (escaped.Length - max) / "&amp;".Length);
            escaped = Escape(text.Shortened(room));
        }

        return escaped;
    }
}
