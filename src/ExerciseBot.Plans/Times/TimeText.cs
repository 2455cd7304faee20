using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Times;

/// <summary>Reads one written time by itself. <see cref="Schedule"/> makes offsets of a whole list.</summary>
internal static partial class TimeText
{
    /// <summary>Null where the text is no time.</summary>
    public static WrittenTime? Parse(string written, TimeColumn? column = null)
    {
        if (written.Length > 200)
        {
            return null;
        }

        column ??= TimeColumn.Plain;
        var text = InWords().Replace(Words.Fold(written).TrimStart('\''), "t+${length}");
        var time = ParseFolded(text, column) ?? BothWays(text, column);
        if (time is null && Remark().Match(text) is { Success: true } remark)
        {
            // "09:30 (after the briefing)" is a time, but what looks like an unknown zone, a day or a half of the day must not be passed over.
            var aside = remark.Groups["aside"].Value;
            time = Telling().IsMatch(aside) || DayText.Take(aside, out _) is not null ? null : ParseFolded(text[..remark.Index], column);
            time = time is UnitlessTime && ClockText.Parse(aside) is { } clock ? clock : time;
        }

        return time;
    }

    private static WrittenTime? ParseFolded(string text, TimeColumn column) =>
        Unset().IsMatch(text) ? new NoTime()
        : Startex().IsMatch(text) ? new RelativeTime(Duration.Zero)
        : BareNumber().IsMatch(text) ? ShortGroup(text, column) ?? Bare(text, column)
        : Steps(text) ?? Relative(text, column) ?? Elapsed(text, column) ?? DateTimeGroup(text) ?? ShortGroup(text, column)
            ?? DayAndClock(text) ?? Length(text) ?? RangeStart(text, column);

    private static RelativeTime? Length(string text) =>
        DurationText.ParseFolded(UnitFirst().Replace(text, "${count} ${unit}")) is { } length && !text.Contains(':') ? new(length) : null;

    /// <summary>Of "T+30-45m" or "0-10 min", the start, in the end's unit where it has none of its own.</summary>
    private static WrittenTime? RangeStart(string text, TimeColumn column)
    {
        if (CountedRange().Match(text) is not { Success: true } range)
        {
            return null;
        }

        var start = Relative($"+{range.Groups["start"]}", column with { Unit = DurationText.Unit(range.Groups["unit"].Value) ?? column.Unit });
        var counts = range.Groups["mark"].Success || column.Elapsed || (start is RelativeTime && !text.AsSpan().ContainsAny(':', 'h'));
        return counts && Relative($"+{range.Groups["end"]}", column) is not null ? start : null;
    }

    /// <summary>"09:20 / T+20" says one moment twice, and the clock time needs no unit.</summary>
    private static ClockTime? BothWays(string text, TimeColumn column) =>
        Beside().Match(text) is { Success: true } count && Relative(count.Groups["count"].Value.TrimEnd(), column) is not null
            ? DayAndClock(text.Remove(count.Index, count.Length)) as ClockTime
            : null;

    private static WrittenTime? Bare(string text, TimeColumn column)
    {
        text = text is [_, _, _, .., '.', '0'] and { Length: < 7 } ? text[..^2] : text;
        var number = DurationText.Number(text);
        var military = column.Unit == Duration.FromHours(1) && !column.Elapsed && text.Length is 3 or 4 && text.All(char.IsAsciiDigit);
        if (column.Unit is { } unit && !military)
        {
            return number < 1e6 ? new RelativeTime(DurationText.Times(number, unit)) : null;
        }

        if (column.Elapsed)
        {
            return Relative($"+{text}", column);
        }

        // A spreadsheet's own numbers: a fraction of a day, alone or after a date's serial.
        var decimals = text.Split('.', ',') is [_, var fraction] ? fraction.Length : 0;
        if (decimals > 0
            && (number is > 20_000 and < 80_000 || (number < 1 && !text.StartsWith("00", StringComparison.Ordinal) && decimals != 2)))
        {
            var moment = new LocalDateTime(1899, 12, 30, 0, 0).PlusSeconds(SerialSeconds(number));
            return new ClockTime(moment.TimeOfDay, number < 1 ? null : new CalendarDay(moment.Year, moment.Month, moment.Day));
        }

        return (WrittenTime?)ClockText.Parse(text)
            ?? (text.Length == 5 && DayText.FromSerial((int)number) is { } day ? new DayOnly(day)
            : number < 1000 && (text.Length < 3 || text[0] != '0' || decimals > 0) && decimals != 2 ? new UnitlessTime(number)
            : null);
    }

    /// <summary>A serial's days as seconds. One that is a hair off the minute is on it.</summary>
    public static long SerialSeconds(double serial) =>
        Math.Abs((serial * 1440) - Math.Round(serial * 1440)) < 0.0125
            ? (long)Math.Round(serial * 1440) * 60
            : (long)Math.Round(serial * 86_400);

    private static RelativeTime? Steps(string text)
    {
        var match = StepsPattern().Match(text);
        double Part(string name) => match.Groups[name].Success ? DurationText.Number(match.Groups[name].Value.Replace(" ", "")) : 0;
        return match.Groups["d"].Success || match.Groups["m"].Success
            ? new(Duration.FromMinutes((((Part("d") * 24) + Part("h")) * 60) + Part("m")))
            : null;
    }

    private static WrittenTime? Relative(string text, TimeColumn column)
    {
        if (RelativePattern().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var (sign, length) = (match.Groups["sign"].Value == "-" ? -1 : 1, match.Groups["length"].Value);
        if (!BareNumber().IsMatch(length))
        {
            return DurationText.ParseFolded(length, column.MinutesAndSeconds) is { } offset ? new RelativeTime(offset * sign) : null;
        }

        var count = DurationText.Number(length);
        return count >= 1e6 ? null
            : count == 0 ? new RelativeTime(Duration.Zero)
            : column.Unit is { } unit ? new RelativeTime(DurationText.Times(count * sign, unit))
            : length is ['0', _, >= '0' and <= '5', _] && length.All(char.IsAsciiDigit)
            ? Relative($"{match.Groups["sign"]}{length[..2]}:{length[2..]}", TimeColumn.Plain)
            : new UnitlessTime(count * sign, match.Groups["mark"].Value == "h");
    }

    private static RelativeTime? Elapsed(string text, TimeColumn column) =>
        !column.Elapsed ? null
        : DurationText.ParseFolded(text, column.MinutesAndSeconds) is { } length ? new(length)

        // A spreadsheet's 26:30 comes as "Day 2 02:30".
        : text.StartsWith("day ", StringComparison.Ordinal) && DayAndClock(text) is ClockTime { Day: NumberedDay day, Zone: null } clock
            ? new(Duration.FromDays(day.Number - 1) + Duration.FromTicks(clock.Time.TickOfDay))
            : null;

    /// <summary>210900ZAUG11, with NATO's letter for the zone. Planners write L, like J, for local time.</summary>
    private static WrittenTime? DateTimeGroup(string text)
    {
        if (DateTimeGroupPattern().Match(text) is not { Success: true } match
            || DayAndClock(match.Result("${d}-${month}-${y} ${time}").Replace("- ", " ")) is not ClockTime clock)
        {
            return null;
        }

        return clock with { Zone = Lettered(match.Groups["zone"].Value) };
    }

    /// <summary>210900Z is nine o'clock on the 21st. With no letter, only a heading such as DTG tells it from 21:09:00.</summary>
    private static ClockTime? ShortGroup(string text, TimeColumn column) =>
        ShortGroupPattern().Match(text) is { Success: true } match && (match.Groups["zone"].Success || column.HoldsGroups)
        && ClockText.Parse(match.Groups["time"].Value) is { } clock
            ? clock with { Day = new DayOfMonth((int)DurationText.Number(text[..2])), Zone = Lettered(match.Groups["zone"].Value) }
            : null;

    private static ZoneMark? Lettered(string zone) => zone is [not ('j' or 'l') and var letter]
        ? new(DateTimeZone.ForOffset(Offset.FromHours("yxwvutsrqponzabcdefghiklm".IndexOf(letter) - 12)))
        : null;

    private static WrittenTime? DayAndClock(string text)
    {
        if (ClockText.Parse(text) is { } alone)
        {
            return alone;
        }

        if (DayText.Take(text, out var rest) is not { } day)
        {
            return null;
        }

        rest = rest.Replace("( )", "").Trim(' ', ',', '-');
        if (ClockText.Parse(rest) is { } clock)
        {
            // A spreadsheet's time of day may be exported with the date from which the spreadsheet counts.
            return day is CalendarDay { Year: 1899 or 1900 } or NumericDay { Year: 1899 or 1900 } ? clock : clock with { Day = day };
        }

        // "15 Feb 2030" is half past eight in the evening. TimeList takes it for a year where the other rows say so.
        if (day is CalendarDay { Year: { } year } date && YearOrTime().IsMatch(text) && ClockText.Parse($"{year} {rest}".Trim()) is { } evening)
        {
            return evening with { Day = date with { Year = null } };
        }

        return rest.Length == 0 ? new DayOnly(day) : null;
    }

    [GeneratedRegex(@"^(?:[-?_. ]*|t\.?b\.?[dca]\.?|n/?a|none|manual|manuel|manually|ad[ -]hoc|(?:up)?on (?:call|demand|request|order|cue)"
        + @"|(?:as|if|when) (?:needed|required|requested|directed|necessary)|si (?:besoin|necessaire|es necesario)|sur (?:demande|ordre)"
        + @"|to be (?:determined|decided|confirmed)|contingency|a (?:definir|determiner|confirmer|preciser"
        + @"|la demande)|por (?:definir|determinar|confirmar)|a determinar|θα οριστει)$")]
    private static partial Regex Unset();

    [GeneratedRegex(@"^(?:startex|debex|start|[th] ?= ?0|t ?0|t|h|h0|h[ -]hour|heure h|hora h|eq|τ0?)$")]
    private static partial Regex Startex();

    [GeneratedRegex(@"^[0-9]{1,7}(?:[.,][0-9]{1,20})?$")]
    private static partial Regex BareNumber();

    [GeneratedRegex(@"^(?:[dj] ?(?<d>[+-] ?[0-9]{1,3}),? ?)?(?:[ht] ?(?<h>[+-] ?[0-9]{1,4}),? ?)?(?:m ?(?<m>[+-] ?[0-9]{1,5}))?$")]
    private static partial Regex StepsPattern();

    [GeneratedRegex(@"^(?<mark>t0|h0|h-hour|(?![dj] ?[+-]|day|jour|dia|mon|tue|wed|thu|fri|sat|sun|utc"
        + @"|gmt)\p{L}{0,10}) ?(?<sign>[+-]) ?(?<length>[0-9].*)$")]
    private static partial Regex RelativePattern();

    [GeneratedRegex(@"^(?<d>[0-9]{2}) ?(?<time>[0-9]{4}) ?(?:(?<zone>[a-z]) ?)?(?<month>[a-z]{3}) ?(?<y>[0-9]{4}|[0-9]{2})?$")]
    private static partial Regex DateTimeGroupPattern();

    [GeneratedRegex(@"^(?:0[1-9]|[12][0-9]|3[01]) ?(?<time>[0-9]{4})(?: ?(?<zone>[a-z]))?$")]
    private static partial Regex ShortGroupPattern();

    [GeneratedRegex(@"^(?:(?:t|startex) plus (?<length>[0-9].*)|(?<length>[0-9].*) (?:after|from) (?:the )?(?:startex|start|eq))$")]
    private static partial Regex InWords();

    [GeneratedRegex(@"^(?<unit>min(?:ute|uto)?|hour)\.? (?<count>[0-9]{1,4})$")]
    private static partial Regex UnitFirst();

    [GeneratedRegex(@"^(?<mark>(?:t0?|h|e|eq|startex)? ?\+ ?)?(?<start>[0-9][^-+]*?) ?(?:-| to ) ?(?:(?:t0?|h|e|eq|startex)? ?\+ ?)?"
        + @"(?<end>[0-9][0-9:.,]* ?(?<unit>\p{L}*)[^-+]*)$")]
    private static partial Regex CountedRange();

    [GeneratedRegex(@"^(?<count>(?:t0?|h|e|eq|startex) ?\+ ?[0-9:]+ ?\p{L}*) ?[/=|, ] ?"
        + @"| ?[/=|, ] ?(?<count>(?:t0?|h|e|eq|startex) ?\+ ?[0-9:]+ ?\p{L}*)$")]
    private static partial Regex Beside();

    [GeneratedRegex(@"(?:\p{L}\.?|\p{L} [0-9]{1,2}) (?:19|20)[0-5][0-9](?![0-9])")]
    private static partial Regex YearOrTime();

    [GeneratedRegex(@" ?[(\[](?<aside>[^()]*)[)\]]$")]
    private static partial Regex Remark();

    [GeneratedRegex(@"^(?:\p{L}{1,4}t|[ap]\.?m\.?)$|\b(?:time|heure|hora|ωρα|next|tomorrow|lendemain|siguiente)\b|^\+ ?1(?: ?(?:d|day|j))?$")]
    private static partial Regex Telling();
}
