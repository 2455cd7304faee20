using System.Globalization;
using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Times;

/// <summary>Days as people write them: 2027-03-04, 4/3/27, 4Mar, March 4th, 4 de marzo, Day 2, J+1, Tuesday.</summary>
internal static partial class DayText
{
    private static readonly Dictionary<string, int> Months = Numbered(
        "january jan janvier janv enero ene ιανουαριου ιανουαριοσ ιαν",
        "february feb fevrier fevr fev febrero φεβρουαριου φεβρουαριοσ φεβ",
        "march mar mars marzo μαρτιου μαρτιοσ μαρ",
        "april apr avril avr abril abr απριλιου απριλιοσ απρ",
        "may mai mayo μαιου μαιοσ μαι",
        "june jun juin junio ιουνιου ιουνιοσ ιουν",
        "july jul juillet juil julio ιουλιου ιουλιοσ ιουλ",
        "august aug aout agosto ago αυγουστου αυγουστοσ αυγ",
        "september sep sept septembre septiembre setiembre σεπτεμβριου σεπτεμβριοσ σεπ σεπτ",
        "october oct octobre octubre οκτωβριου οκτωβριοσ οκτ",
        "november nov novembre noviembre νοεμβριου νοεμβριοσ νοε",
        "december dec decembre diciembre dic δεκεμβριου δεκεμβριοσ δεκ");

    private static readonly Dictionary<string, int> Weekdays = Numbered(
        "monday mon lundi lun lunes δευτερα δευ",
        "tuesday tue tues mardi martes τριτη τρι",
        "wednesday wed weds mercredi mer miercoles mie τεταρτη τετ",
        "thursday thu thur thurs jeudi jeu jueves jue πεμπτη πεμ",
        "friday fri vendredi ven viernes vie παρασκευη παρ",
        "saturday sat samedi sam sabado sab σαββατο σαβ",
        "sunday sun dimanche dim domingo dom κυριακη κυρ");

    private static readonly Dictionary<string, int> Spelt =
        Numbered("one first", "two second", "three third", "four fourth", "five fifth", "six sixth", "seven seventh");

    /// <summary>A cell of a Day or Date column, where a bare 2 is the second day and a five-digit number is Excel's serial.</summary>
    public static WrittenDay? Parse(string text)
    {
        var folded = text.Length > 200 ? "" : Words.Fold(text is [.., '.', '0'] ? text[..^2] : text);
        if (int.TryParse(folded.TrimEnd('.'), NumberStyles.None, CultureInfo.InvariantCulture, out var number) && folded.Length < 8)
        {
            return number <= PlanLimits.Days ? new NumberedDay(number) : FromSerial(number);
        }

        return DayAndMonth().Match(folded) is { Success: true } dotted
            ? new NumericDay(Number(dotted, "a"), Number(dotted, "b"), null, Dotted: true)
            : Take(folded, out _);
    }

    /// <summary>Whether a sheet's name or a section row names a day, as "4MAR" and "MSEL day 2" do and "Annex D" does not.</summary>
    public static bool IsHeading(string text) =>
        text.Length is > 1 and <= 80 && Words.Fold(text) is var folded && Take(folded, out var around) is { } day && !folded.EndsWith('.')
        && around.Trim(' ', ',', ':', '-', '(', ')') is var rest && (NamedDay().IsMatch(folded) || rest is "" or "msel"
        || (folded.TrimEnd(')').EndsWith(rest, StringComparison.Ordinal) && (day is not Weekday || !char.IsLetter(around[0]))));

    public static CalendarDay? FromSerial(int serial) =>
        serial is > 20_000 and < 80_000 && new LocalDate(1899, 12, 30).PlusDays(serial) is var date
            ? new(date.Year, date.Month, date.Day)
            : null;

    /// <summary>Finds the day in folded text, and leaves what stood around it. A date says more than a day's number or name.</summary>
    public static WrittenDay? Take(string text, out string rest)
    {
        rest = text;
        var weekday = Take(Word(), ref rest,
            match => Weekdays.TryGetValue(match.Groups["word"].Value, out var day) ? new Weekday((IsoDayOfWeek)day) : null);
        var numbered = Take(DayNumber(), ref rest, NumberedFrom);
        var date = Take(YearFirst(), ref rest, match => new CalendarDay(Number(match, "y"), Number(match, "m"), Number(match, "d")))
            ?? Take(Numeric(), ref rest, match => new NumericDay(
                Number(match, "a"), Number(match, "b"), Year(match), match.Groups["by"].Value == ".", (weekday as Weekday)?.Name))
            ?? Take(DayThenMonth(), ref rest, NamedFrom)
            ?? Take(MonthThenDay(), ref rest, NamedFrom);
        return date ?? numbered ?? weekday;
    }

    private static WrittenDay? Take(Regex pattern, ref string text, Func<Match, WrittenDay?> read)
    {
        for (var match = pattern.Match(text); match.Success; match = pattern.Match(text, match.Index + 1))
        {
            if (read(match) is { } day)
            {
                text = $"{text[..match.Index]} {text[(match.Index + match.Length)..]}".Trim();
                return day;
            }
        }

        return null;
    }

    private static NumberedDay? NumberedFrom(Match match) =>
        match.Groups["spelt"].Success ? (Spelt.TryGetValue(match.Groups["spelt"].Value, out var spelt) ? new(spelt) : null)
        : !match.Groups["n"].Success ? new(1)
        : new(match.Groups["sign"].Value switch { "+" => 1 + Number(match, "n"), "-" => 1 - Number(match, "n"), _ => Number(match, "n") });

    private static CalendarDay? NamedFrom(Match match) =>
        Months.TryGetValue(match.Groups["month"].Value, out var month) ? new(Year(match), month, Number(match, "d")) : null;

    private static int? Year(Match match) =>
        !match.Groups["y"].Success
            ? null
            : Number(match, "y") switch { < 70 and var year => 2000 + year, < 100 and var year => 1900 + year, var year => year };

    private static int Number(Match match, string group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    private static Dictionary<string, int> Numbered(params string[] lines) =>
        lines.SelectMany((line, index) => line.Split(' ').Select(word => KeyValuePair.Create(word, index + 1))).ToDictionary();

    [GeneratedRegex(@"\b(?:day|jour|dia|ημερα) ?[0-9]")]
    private static partial Regex NamedDay();

    [GeneratedRegex(@"(?<!\p{L})(?<word>\p{L}{3,})\.?")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b(?:(?:day|jour|dia|ημερα|d|j) ?(?<sign>[+-])? ?(?<n>[0-9]{1,3})(?![0-9h]|[:.][0-9])|day (?<spelt>\p{L}+)"
        + @"|(?<spelt>first|second|third|(?:four|fif|six|seven)th) day"
        + @"|(?<n>[0-9]{1,2})(?:st|nd|rd|th|er|e|η) (?:day|jour|ημερα)|d-day|(?:jour )?[dj](?= [0-9]|$))")]
    private static partial Regex DayNumber();

    [GeneratedRegex(@"(?<![0-9])(?<y>1899|(?:19|2[01])[0-9]{2})(?:(?<by>[-/.])(?<m>[0-9]{1,2})\k<by>(?<d>[0-9]{1,2})"
        + @"|(?<m>[01][0-9])(?<d>[0-3][0-9]))(?![0-9])(?:t(?=[0-9]))?")]
    private static partial Regex YearFirst();

    [GeneratedRegex(@"(?<![0-9:.])(?<a>[0-9]{1,2})(?:(?<by>[-/.]) ?(?<b>[0-9]{1,2})\k<by> ?(?<y>[0-9]{4}|(?<!^[0-9]+\.[0-9]+\.)[0-9]{2}"
        + @"|[0-9]{2}(?= ))|/(?<b>[0-9]{1,2}))(?![0-9:/]|\.[0-9])")]
    private static partial Regex Numeric();

    [GeneratedRegex(@"^(?<a>[0-9]{1,2})\.(?<b>[0-9]{1,2})\.?$")]
    private static partial Regex DayAndMonth();

    // 2030 after "15 Feb" is a time of day, unless a time stands elsewhere in the cell: TimeText puts that right.
    [GeneratedRegex(@"(?<![0-9:])(?<d>[0-9]{1,2})(?:st|nd|rd|th|er|η)?[ ./-]{0,3}(?:de |of )?(?<month>(?>\p{L}{3,}))\.?(?:(?:,? (?:del? )?"
        + @"|[-/]|)(?<y>(?:19|20)[0-9]{2})(?![0-9:]| ?(?:z|l|h|hrs)\b)|(?:[-/]| ?'|| (?=[0-9]{2}(?: [0-9]|$)))(?<y>[0-9]{2})(?![0-9:h]"
        + @"|\.[0-9]| ?[ap]\.?m))?")]
    private static partial Regex DayThenMonth();

    [GeneratedRegex(@"(?<!\p{L})(?<month>\p{L}{3,})\.?[ -]?(?<d>[0-9]{1,2})(?:st|nd|rd|th)?(?![0-9:])(?:(?:,? |[,-])(?<y>(?:19"
        + @"|20)[0-9]{2})(?![0-9:]))?")]
    private static partial Regex MonthThenDay();
}
