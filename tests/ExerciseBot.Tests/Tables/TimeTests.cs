using ExerciseBot.Core.Plans;
using NodaTime.Text;

namespace ExerciseBot.Tests.Tables;

public sealed class TimeTests
{
    [Theory]
    [InlineData("14:07", "14:07:00", "14.07", "1407", "1407L", "1407 hrs", "14h07", "14 h 07", "2:07 PM", "02:07pm", "2:07 p.m.", "2.07 pm", "2:07 μ.μ.")]
    [InlineData("14:07-15:00", "1407 – 1500", "14:07 to 15:00", "2:07-2:30 PM", "14:07\n15:00", "de 14h07 à 15h", "14:07:00.000", "2:07:00\u202FPM")]
    [InlineData("~14:07", "approx. 14:07", "NLT 1407", "vers 14h07", "14:07 (after the briefing)", "14:07*", "'1407", "１４:０７", "14:07 local", "14:07h")]
    [InlineData("0.588194444", "0.5881944", "1899-12-30 14:07:00", "12/30/1899 2:07 PM", "D1 14:07", "Day 1, 14:07", "J 14h07")]
    [InlineData("14:07\nT+7", "T+7 / 14:07", "T+7m = 14:07", "14:07'")]
    public void A_time_of_day_is_read_however_it_is_written(params string[] spellings) =>
        Assert.All(spellings, time => Assert.Equal("1@0 2@7", Msel.Times($"14:00|{time}").Timeline()));

    [Theory]
    [InlineData("T+90m", "T + 90 min", "t+1h30", "T+1h 30m", "T+1.5h", "T+1,5 h", "H+1:30", "H+1h30", "EQ+90 min", "+ 01:30:00", "+90'", "H+0130")]
    [InlineData("STARTEX + 90 minutes", "90 min", "1 hour 30 minutes", "T0+5400s", "H+1 M+30", "M+90", "D+0 H+1 M+30", "T+90m (10:30)", "Τ+90 λεπτά")]
    [InlineData("90-100 min", "T+90-100m", "T+90m to T+2h", "T+1:30 - T+2:00", "Minute 90", "T plus 90 min", "90 minutes after STARTEX")]
    public void A_time_from_STARTEX_is_read_however_it_is_written(params string[] spellings) =>
        Assert.All(spellings, time => Assert.Equal("1@90", Msel.Times(time).Timeline()));

    [Theory]
    [InlineData("2027-03-14 09:00", "2027-03-14T09:00:00", "2027-03-14T09:00:00Z", "2027-03-14T11:00:00+02:00", "2027-03-14T04:00:00-05:00", "2027/03/14 0900")]
    [InlineData("14/03/2027 09:00", "3/14/2027 9:00 AM", "14.03.2027 09.00", "14-03-27 09:00",
        "14.3.27 9:00", "09:00 14/03/2027", "46460.375", "20270314 0900")]
    [InlineData("14 Mar 2027 0900", "14-Mar-27 09:00", "March 14, 2027 9:00 AM", "Sunday, March 14th, 2027 at 9am",
        "140900MAR2027", "140900ZMAR27", "140400RMAR27", "14MAR27 0900")]
    [InlineData("dimanche 14 mars 2027 à 9h", "14 de marzo de 2027, 09:00", "14 Μαρτίου 2027 09:00", "0900 UTC 14 Mar 2027", "Sun, 14 Mar 2027 09:00:00 GMT")]
    public void A_date_and_time_is_read_however_it_is_written(params string[] spellings) =>
        Assert.All(spellings, time => Assert.Equal("2027-03-14T09:00:00Z", Startex(Msel.Times(time, "Time", "zone=UTC"))));

    [Theory]
    [InlineData("Time", "22:40|23:50|00:10|01:00", "1@0 2@70 3@90 4@140")]
    [InlineData("Time", "2330|2345|0|15|100", "1@0 2@15 3@30 4@45 5@90")]
    [InlineData("Time", "23:50|00:10|23:55|00:20", "1@0 3@5 2@20 4@30")]
    [InlineData("Time", "23:00|24:00|00:30", "1@0 2@60 3@90")]
    [InlineData("Time", "11:00 PM|midnight|12:30 AM|noon", "1@0 2@60 3@90 4@780")]
    [InlineData("Time", "09:00|D2 07:00|08:00", "1@0 2@1320 3@1380")]
    [InlineData("Time", "J-1 18h00|J 09h00|J+1 09h00", "1@0 2@900 3@2340")]
    [InlineData("Time", "Fri 16:00|17:00|Mon 09:00", "1@0 2@60 3@3900")]
    [InlineData("Time", "15 Feb 1400|15 Feb 2030|16 Feb 0000", "1@0 2@390 3@600")]
    [InlineData("Time", "31 Dec 2300|1 Jan 0100", "1@0 2@120")]
    [InlineData("Time", "03/04/2027 09:00|13/04/2027 09:00", "1@0 2@14400")]
    [InlineData("Time (mm/dd/yyyy)", "03/04/2027 09:00|03/05/2027 09:00", "1@0 2@1440")]
    [InlineData("Time", "STARTEX|09:00|T+30m|10:00", "1@0 2@0 3@30 4@60")]
    [InlineData("Time", "15 min|45 min|1h30|2h", "1@15 2@45 3@90 4@120")]
    [InlineData("Time", "H+1|H+2|D+1", "1@60 2@120 3@1440")]
    [InlineData("Elapsed time", "0:05|01:30|26:00", "1@5 2@90 3@1560")]
    [InlineData("Time (mm:ss)", "00:30|05:00", "1@0.5 2@5")]
    [InlineData("Time (minutes)", "0|15|120", "1@0 2@15 3@120")]
    [InlineData("T+hours", "1|2.5", "1@60 2@150")]
    [InlineData("Time (hrs)", "0900|1030", "1@0 2@90")]
    [InlineData("Time (hours)", "0900|1030", "1@0 2@90")]
    [InlineData("Time", "T+5m|TBD|T+9m|", "1@5 3@9 2@ 4@")]
    [InlineData("Time", "T=0|TBD (if asked)|When requested", "1@0 2@ 3@")]
    [InlineData("Time", "9-10am|11-11.30am|12:00 m.|1-2 pm", "1@0 2@120 3@180 4@240")]
    [InlineData("Time", "300900Z APR 27|301200Z|010800Z", "1@0 2@180 3@1380")]
    [InlineData("DTG", "040900|051000", "1@0 2@1500")]
    [InlineData("Time", "Day 1, T+22h|Day 2, T+50h", "1@1320 2@3000")]
    [InlineData("Time", "Day 1 T+30m|Day 2 T+10m", "1@30 2@1450")]
    [InlineData("Minutes", "0-10|10-25", "1@0 2@10")]
    [InlineData("Elapsed", "Day 2 02:30|Day 2 03:00", "1@1590 2@1620")]
    public void A_time_is_understood_from_its_heading_and_its_neighbours(string heading, string times, string timeline) =>
        Assert.Equal(timeline, Msel.Times(times, heading).Timeline());

    [Theory]
    [InlineData("09:00|10:00|09:45|11:00", "1@0 3@45 2@60 4@120", "\"09:45\" is earlier than \"10:00\"")]
    [InlineData("11:30|12:15|1:00|2:30", "1@0 2@45 3@90 4@180", "\"1:00\" is taken as 13:00")]
    [InlineData("20:00|07:00", "1@0 2@660", "\"07:00\" is taken to be on the next day")]
    [InlineData("T+0|- 00:05:00|T+10m", "2@0 1@0 3@10", "\"- 00:05:00\" is before STARTEX")]
    [InlineData("H+1 M+30|J+1 09h00|D+2", "1@90 2@1980 3@2880", "taken as 00:00 on the first day")]
    [InlineData("H+1|H+2", "1@60 2@120", "taken as hours")]
    [InlineData("4 Mar 2027 0900|5 Mar 2027", "1@0 2@", "a day with no time of day")]
    [InlineData("9:00|10:30|3:00", "1@0 2@90 3@360", "\"3:00\" is taken as 15:00")]
    [InlineData("17:30|19|20:30", "1@0 2@90 3@180", "\"19\" is taken as 19:00")]
    [InlineData("9.3|9.45|10", "1@0 2@15 3@30", "\"9.3\" is taken as 09:30")]
    [InlineData("09:00|09:03|+5 min", "1@0 2@3 3@5", "not from the row above")]
    [InlineData("09:00|5 Mar 09:10", "1@0 2@10", "\"09:00\" has no day")]
    public void What_has_to_be_supposed_is_said(string times, string timeline, string warning)
    {
        var reading = Msel.Times(times);

        Assert.Equal(timeline, reading.Timeline());
        Assert.Contains(warning, reading.Warnings());
    }

    [Theory]
    [InlineData("T+5|T+12", "unit", "hours", "1@300 2@720")]
    [InlineData("H+15|H+30", "unit", "minutes", "1@15 2@30")]
    [InlineData("0|15|120", "unit", "minutes", "1@0 2@15 3@120")]
    [InlineData("100|115|230", "unit", "minutes", "1@100 2@115 3@230", false)]
    [InlineData("03/04/2027 09:00|04/04/2027 09:00", "date-order", "day-first", "1@0 2@1440")]
    [InlineData("03/04/2027 09:00|04/04/2027 09:00", "date-order", "month-first", "1@0 2@44640")]
    [InlineData("09:00|11:00 (UTC)", "zone", "Asia/Tokyo", "1@0 2@660")]
    public void What_cannot_be_known_is_asked_and_the_answer_settles_it(string times, string key, string answer, string timeline,
        bool asked = true)
    {
        Assert.Equal(asked ? [key] : [], Msel.Times(times).Questions.Select(question => question.Key));
        Assert.Equal(timeline, Msel.Times(times, "Time", $"{key}={answer}").Timeline());
    }

    [Theory]
    [InlineData("25:70", "after lunch", "09:60", "9:30 (XYZT)", "13:00 AM", "31 Feb 0900", "T+5 bananas", "T+9999h", "#REF!", "09:30 (next day)", "1:2:3:4")]
    [InlineData("14:00 13:30")]
    public void A_time_that_cannot_be_read_is_an_error_that_quotes_it(params string[] times) =>
        Assert.All(times, time => Assert.Contains($"row 3, column Time: \"{time}\"", Msel.Times($"09:00|{time}").Errors()));

    [Fact]
    public void A_time_in_another_zone_needs_the_date_and_then_falls_into_place()
    {
        const string times = "13:30|14:45 (EEST)|14:00\n15:00 (EEST)";

        Assert.Equal("date", Msel.Times(times, "Time", "zone=Europe/Skopje").Questions.Single().Key);
        Assert.Equal("1@0 2@15 3@30", Msel.Times(times, "Time", "zone=Europe/Skopje", "date=2021-09-03").Timeline());
    }

    [Fact]
    public void A_zone_in_the_heading_holds_whatever_zone_the_plan_is_shown_in() =>
        Assert.Equal("2027-02-16T01:00:00Z", Startex(Msel.Times("0100", "Time (UTC)", "zone=Asia/Manila", "date=2027-02-16")));

    [Fact]
    public void A_zone_may_be_named_in_words() =>
        Assert.Equal("2027-07-01T13:00:00Z", Startex(Msel.Times("09:00", "Time (Eastern Time)", "date=2027-07-01")));

    [Fact]
    public void EST_in_a_New_York_summer_is_the_time_on_the_wall() =>
        Assert.Equal("2027-07-01T13:00:00Z", Startex(Msel.Times("9:00 AM EST", "Time", "zone=America/New_York", "date=2027-07-01")));

    [Theory]
    [InlineData("2027-03-28", "02:30|04:30", "1@0 2@60")]
    [InlineData("2027-10-31", "02:30|04:30", "1@0 2@180")]
    [InlineData("2027-10-31", "03:30 (EEST)|03:30 (EET)", "1@0 2@60")]
    [InlineData("2027-10-31", "03:30 (UTC+03)|03:30 (UTC+02)", "1@0 2@60")]
    public void Offsets_are_real_time_across_a_change_of_the_clocks(string date, string times, string timeline) =>
        Assert.Equal(timeline, Msel.Times(times, "Time", "zone=Europe/Athens", $"date={date}").Timeline());

    [Theory]
    [InlineData("2027-03-28", "\"03:30\" does not exist")]
    [InlineData("2027-10-31", "\"03:30\" comes twice")]
    public void A_local_time_that_is_skipped_or_repeated_is_an_error(string date, string error) =>
        Assert.Contains(error, Msel.Times("02:30|03:30", "Time", "zone=Europe/Athens", $"date={date}").Errors());

    [Fact]
    public void Another_day_and_hour_move_the_whole_schedule()
    {
        var reading = Msel.Times("2027-03-04 09:00|2027-03-05 10:00", "Time", "zone=Europe/Paris", "date=2027-07-01", "start=14:30");

        Assert.Equal(("2027-07-01T12:30:00Z", "1@0 2@1500"), (Startex(reading), reading.Timeline()));
    }

    [Theory]
    [InlineData("09:00")]
    [InlineData("4 Mar 09:00")]
    public void Without_a_whole_date_there_is_no_moment_of_STARTEX(string time) => Assert.Null(Msel.Times(time).Plan.StartsAt);

    [Fact]
    public void Times_typed_in_messages_move_only_when_the_planner_says_so()
    {
        const string text = "Origin time 0100 UTC 16 Feb. Waves arrive at 02:30. Map 1:50, 2030 people, tel. 555-0100.";
        const string plan = $"Time (UTC),To,Message\n16 Feb 0100,Centre,Start\n0107,Centre,\"{text}\"";
        var (asTyped, moved) = (Msel.Csv(plan, "date=2027-05-01"), Msel.Csv(plan, "date=2027-05-01", "start=23:00", "move-times=yes"));

        Assert.Equal(text, asTyped.Injects()[1].Text);
        Assert.Contains("\"02:30\"", asTyped.Warnings());
        Assert.Contains(asTyped.Offers, offer => offer.Key == "move-times");
        Assert.Equal(
            "Origin time 23:00 UTC on 1 May. Waves arrive at 00:30 UTC on 2 May. Map 1:50, 2030 people, tel. 555-0100.",
            MessageTimes.Fill(moved.Injects()[1].Text, moved.Plan.StartsAt!.Value, moved.Plan.Zone!));
    }

    [Theory]
    [InlineData("date", "4 March")]
    [InlineData("zone", "Mars/Olympus")]
    [InlineData("start", "soon")]
    [InlineData("unit", "fortnights")]
    public void An_answer_that_is_no_use_is_asked_for_again(string key, string answer)
    {
        var reading = Msel.Times("09:00", "Time", $"{key}={answer}");

        Assert.Equal(key, reading.Questions.Single().Key);
        Assert.Contains(answer, reading.Errors());
    }

    private static string Startex(PlanReading reading)
    {
        Assert.Equal("", reading.Errors());
        return InstantPattern.General.Format(reading.Plan.StartsAt!.Value);
    }
}
