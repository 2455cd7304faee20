using System.Text;
using System.Text.Json;

namespace ExerciseBot.Plans.Tables.Files;

/// <summary>A JSON list of injects, as the T3SF bot keeps them. Each object is a row, and its names are the headings.</summary>
internal static class JsonTable
{
    public static Sheet Read(string text, Allowance allowance)
    {
        var json = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), new()
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = PlanLimits.Nesting,
        });
        try
        {
            var sheet = FindList(ref json) ? ReadList(ref json, allowance) : null;
            while (json.Read())
            {
                // A fault further on, such as a second list pasted below the first, must still be told.
            }

            return sheet ?? throw new PlanRefusedException("It holds no list of injects. "
                + "Write one as [{\"Time\": \"09:30\", \"To\": \"Fire\", \"Message\": \"…\"}].");
        }
        catch (JsonException fault)
        {
            throw new PlanRefusedException($"It is not valid JSON at line {fault.LineNumber + 1}, character {fault.BytePositionInLine + 1}. "
                + $"Look there for a missing comma, quotation mark or bracket, or for nesting deeper than {PlanLimits.Nesting}.");
        }
        catch (InvalidOperationException)
        {
            throw new PlanRefusedException("It holds a \\u escape that is no letter. Remove it.");
        }
    }

    // The list may stand alone, or under a name such as "injects".
    private static bool FindList(ref Utf8JsonReader json)
    {
        while (json.Read())
        {
            var ahead = json;
            if (json.TokenType == JsonTokenType.StartArray && ahead.Read() && ahead.TokenType == JsonTokenType.StartObject)
            {
                return true;
            }
        }

        return false;
    }

    private static Sheet ReadList(ref Utf8JsonReader json, Allowance allowance)
    {
        var (sheet, columns) = (new SheetBuilder(allowance), new OrderedDictionary<string, int>(StringComparer.OrdinalIgnoreCase));
        for (var number = 1; json.Read() && json.TokenType != JsonTokenType.EndArray; number++)
        {
            allowance.Cells(1);
            if (json.TokenType != JsonTokenType.StartObject)
            {
                sheet.Set(0, new(Value(ref json, allowance)));
            }
            else
            {
                while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
                {
                    var name = json.GetString()!.Trim();
                    allowance.Cells(columns.TryAdd(name, columns.Count) ? 20 : 0);
                    json.Read();
                    sheet.Set(columns[name], new(Value(ref json, allowance)));
                }
            }

            sheet.EndRow(number);
        }

        return new("", [new(0, [.. columns.Keys]), .. sheet.Rows]);
    }

    /// <summary>A list, such as of recipients, gives a line for each value in it.</summary>
    private static string Value(ref Utf8JsonReader json, Allowance allowance)
    {
        var (depth, lines) = (json.CurrentDepth, new List<string>());
        do
        {
            if (json.TokenType is JsonTokenType.String or JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False)
            {
                allowance.Cells(lines.Count > 0 ? 1 : 0);
                lines.Add(json.TokenType == JsonTokenType.String ? json.GetString()! : Encoding.UTF8.GetString(json.ValueSpan));
            }
        }
        while ((json.CurrentDepth > depth || json.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject) && json.Read());

        return string.Join('\n', lines);
    }
}
