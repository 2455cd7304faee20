using System.Globalization;
using ExcelNumberFormat;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Tables.Files;

/// <summary>
/// Writes a spreadsheet's number as the planner sees it, save that dates and times come in one spelling, whatever their format.
/// </summary>
internal sealed class CellFormat
{
    private readonly NumberFormat? format;
    private readonly bool showsDate;
    private readonly bool countsFromStartex;

    public CellFormat(string? code)
    {
        if (code is { Length: > 0 and < 256 } && code != "@" && !code.Equals("General", StringComparison.OrdinalIgnoreCase))
        {
            format = Attempt(() => new NumberFormat(code));
            showsDate = code.AsSpan().ContainsAny("dDyY");
            countsFromStartex = code.Contains('+');
        }
    }

    public static CellFormat General { get; } = new(null);

    public static CellFormat BuiltIn(int id) => new(id switch
    {
        2 => "0.00",
        9 => "0%",
        (>= 14 and <= 17) or 22 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58) => "yyyy-mm-dd",
        (>= 18 and <= 21) or (>= 32 and <= 35) or (>= 45 and <= 47) => "hh:mm",
        _ => null,
    });

    public string Show(double number, bool from1904 = false) =>
        format is { IsDateTimeFormat: true } or { IsTimeSpanFormat: true } && Math.Abs(number) < 110_000 ? ShowSerial(number, from1904)
        : (format is { IsValid: true } ? Attempt(() => format.Format(number, CultureInfo.InvariantCulture).Trim()) : null)
            ?? number.ToString("G15", CultureInfo.InvariantCulture);

    // The library throws on some odd formats, and a number is still worth reading without its format.
    private static T? Attempt<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is ArgumentException or ArithmeticException or FormatException
            or InvalidOperationException or IndexOutOfRangeException)
        {
            return null;
        }
    }

    private string ShowSerial(double serial, bool from1904)
    {
        var length = Duration.FromSeconds(TimeText.SerialSeconds(Math.Abs(serial)));
        var time = LocalTime.Midnight.PlusSeconds((long)length.TotalSeconds);
        var clock = time.ToString(time.Second == 0 ? "HH:mm" : "HH:mm:ss", CultureInfo.InvariantCulture);
        if (length.Days > PlanLimits.Days * 10)
        {
            var date = new LocalDate(1899, 12, 30).PlusDays(length.Days + (from1904 ? 1462 : 0))
                .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
            return showsDate && time == LocalTime.Midnight && !format!.FormatString.AsSpan().ContainsAny("hH") ? date : $"{date} {clock}";
        }

        // 1407 typed into a cell that is formatted as a time is still 1407.
        return serial >= 100 && double.IsInteger(serial) ? serial.ToString(CultureInfo.InvariantCulture)
            : serial < 0 || countsFromStartex ? $"T{(serial < 0 ? '-' : '+')}{DurationText.Format(length)}"
            : length.Days > 0 ? $"Day {length.Days + 1} {clock}"
            : clock;
    }
}
