using System.Globalization;
using System.Text.RegularExpressions;

namespace ExerciseBot.Core.Plans;

/// <summary>Times inside a message that move with STARTEX, written <c>{{T+1h5m}}</c> or <c>{{T-10m}}</c>.</summary>
internal static partial class MessageTimes
{
    public static string Fill(string text, Instant startex, DateTimeZone zone) =>
        Placeholder().Replace(text, match =>
        {
            long Count(string unit) => match.Groups[unit].Success ? long.Parse(match.Groups[unit].Value, CultureInfo.InvariantCulture) : 0;
            var offset = Duration.FromSeconds((((((Count("d") * 24) + Count("h")) * 60) + Count("m")) * 60) + Count("s"));
            var moment = match.Groups["sign"].Value == "-" ? startex - offset : startex + offset;
            return moment.InZone(zone).ToString("HH:mm x 'on' d MMM", CultureInfo.InvariantCulture);
        });

    [GeneratedRegex(@"\{\{ ?T(?<sign>[+-])(?=[0-9])(?:(?<d>[0-9]{1,3})d)?(?:(?<h>[0-9]{1,4})h)?(?:(?<m>[0-9]{1,5})m)?(?:(?<s>[0-9]{1,6})s)? ?\}\}")]
    private static partial Regex Placeholder();
}
