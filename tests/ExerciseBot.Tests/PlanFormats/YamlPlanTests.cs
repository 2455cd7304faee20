using System.Text;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans;
using static ExerciseBot.Tests.PlanFormats.Written;

namespace ExerciseBot.Tests.PlanFormats;

public class YamlPlanTests
{
    private const string Small = """
        title: Séisme
        injects:
          - { time: T+7m, to: Fire; Health, message: A house has collapsed. }
          - { to: ALL, message: Kept for later. }
        """;

    private static Duration Minutes(int count) => Duration.FromMinutes(count);

    [Fact]
    public void The_smallest_plan_takes_its_roles_and_numbers_from_its_injects_and_needs_no_time_for_a_contingency()
    {
        var plan = Yaml(Small).Clean();

        Assert.Equal(["Fire", "Health"], plan.Roles.Select(role => role.Name));
        Assert.Equal([("1", Minutes(7)), ("2", null)], plan.Injects.Select(inject => (inject.Id, inject.Offset)));
        Assert.Equal(["Fire", "Health"], plan.No("2").To);
        Assert.Equal(Plan.DefaultBanner, plan.Banner);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_plan_saved_by_Notepad_reads_the_same(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] saved = [.. encoding.Preamble, .. encoding.GetBytes(Small.ReplaceLineEndings("\r\n"))];

        Assert.Equal(Yaml(Small).Plan.Whole(), PlanReader.Read("PLAN.YML", saved, PlanOptions.None).Clean().Whole());
    }

    [Fact]
    public void Phases_programme_and_rests_share_the_injects_clock()
    {
        var plan = Yaml("""
            title: Two days
            zone: Europe/Athens
            date: 2027-05-21
            start: 09:00
            remind-after: 2m
            roles: [Fire, { name: Neighbours, zone: Europe/Skopje }]
            phases:
              - { name: Alarm, time: 09:00 }
              - { name: Recovery, time: D2 07:00, wait: yes, description: Next morning }
            programme: [{ time: 12:00, title: Lunch }]
            rests: [{ from: 22:00, until: D2 07:00 }]
            injects:
              - { time: 09:30, story-time: D3 06:45, to: ALL, title: A }
              - { time: D2 07:15, story-time: 2030-01-02 03:04, to: fire, title: B }
            """).Clean();

        Assert.Equal(Instant.FromUtc(2027, 5, 21, 6, 0), plan.StartsAt);
        Assert.Equal((Minutes(2), Minutes(4)), (plan.RemindAfter, plan.AlertAfter));
        Assert.Equal("Europe/Skopje", plan.Roles[1].Zone?.Id);
        Assert.Equal([new("Alarm", Minutes(0)), new("Recovery", Minutes(22 * 60), true, "Next morning")], plan.Phases);
        Assert.Equal([new(Minutes(180), "Lunch")], plan.Programme);
        Assert.Equal([new(Minutes(13 * 60), Minutes(22 * 60))], plan.Rests);
        Assert.Equal([(Minutes(30), "Alarm"), (Minutes((22 * 60) + 15), "Recovery")],
            plan.Injects.Select(inject => (inject.Offset!.Value, inject.Phase!)));
        Assert.Equal([new(new(6, 45), 3), new(new(3, 4), Date: new(2030, 1, 2))], plan.Injects.Select(inject => inject.StoryTime));
        Assert.Equal(["Fire"], plan.No("2").To);
    }

    [Fact]
    public void Decisions_branches_approval_and_outages_are_read_whole()
    {
        var plan = Yaml("""
            title: Branches
            roles: [Fire, Police]
            injects:
              - id: A
                time: T+0m
                to: ALL
                decision: { question: Go?, options: [Yes, No], right: yes, within: 5 min }
                outage: { means: Phone, lasts: 1h }
                notes: Watch them.
              - { id: B, to: Fire, title: B, approval: yes, after: { inject: A, option: no, role: police, wait: 2m } }
              - { id: C, to: Fire, title: C, after: { inject: B } }
              - { id: D, to: Fire, title: D, after: { inject: A, when: not answered, wait: 10m }, notes: { Site: Mill } }
            """).Clean();

        Assert.Equal(("Go?", "Yes", Minutes(5)),
            (plan.No("A").Decision!.Question, plan.No("A").Decision!.Right, plan.No("A").Decision!.Within));
        Assert.Equal(["Fire", "Police"], plan.No("A").Outage!.Roles);
        Assert.Equal(Minutes(60), plan.No("A").Outage!.Lasts);
        Assert.Equal([new("Note", "Watch them."), new("Site", "Mill")], plan.Injects.SelectMany(inject => inject.Notes));
        Assert.Equal(["B"], plan.Injects.Where(inject => inject.NeedsApproval).Select(inject => inject.Id));
        Assert.Equal(
            [null, new("A", BranchCondition.Answered, "No", "Police", Minutes(2)), new("B", BranchCondition.Acknowledged),
                new("A", BranchCondition.NotAnswered, Wait: Minutes(10))],
            plan.Injects.Select(inject => inject.After));
    }

    [Theory]
    [InlineData("field", "means: Radio", true)]
    [InlineData("drill", "means: Actor", true)]
    [InlineData("field", "means: Email", false)]
    [InlineData("field", "means: Phone, spoken: no", false)]
    [InlineData("tabletop", "means: Phone", false)]
    [InlineData("tabletop", "means: Phone, spoken: yes", true)]
    public void Only_outside_a_tabletop_does_the_means_cue_a_person(string kind, string means, bool spoken) =>
        Assert.Equal(spoken, Yaml($"title: T\nkind: {kind}\ninjects: [{{ to: Fire, title: A, {means} }}]").Clean().No("1").Spoken);

    [Fact]
    public void Every_kind_of_question_is_read_and_a_ref_such_as_4_10_stays_as_typed()
    {
        var plan = Yaml(Small + """

            hotwash: { grades: [Good, Poor] }
            questionnaires:
              - title: Form
                for: [players, Evaluator]
                open-for: 3 weeks
                pages:
                  - title: One
                    questions:
                      - Was it good?
                      - { ref: 4.10, text: When?, kind: time, arrival-of: 1, only-if: { question: 1.1, answer: yes } }
                      - { text: How?, kind: tick-all, options: [Fax, NO], other: yes, role: Fire }
                      - { text: How well?, kind: scale, options: [Well, Badly] }
                      - { text: Why?, kind: text, only-if: { question: 1.4, answer: badly } }
            """).Clean();

        var (form, questions) = (plan.Questionnaires[0], plan.Questionnaires[0].Pages[0].Questions);
        Assert.Equal([Part.Player, Part.Evaluator], form.For);
        Assert.Equal(Duration.FromDays(21), form.OpenFor);
        Assert.Equal(["1.1", "4.10", "1.3", "1.4", "1.5"], questions.Select(question => question.Ref));
        Assert.Equal([QuestionKind.YesNo, QuestionKind.TimeOfDay, QuestionKind.TickAll, QuestionKind.Scale, QuestionKind.Text],
            questions.Select(question => question.Kind));
        Assert.Equal([null, new("1.1", "Y"), null, null, new("1.4", "Badly")], questions.Select(question => question.OnlyIf));
        Assert.Equal(("1", true, "Fire", "NO"), (questions[1].ArrivalOf, questions[2].Other, questions[2].Role, questions[2].Options[1]));
        Assert.Equal(["Good", "Poor"], plan.Hotwash.Grades);
        Assert.Equal(5, plan.Hotwash.Criteria.Length);
    }

    [Fact]
    public void Every_problem_is_told_at_once_with_its_line_and_what_to_do()
    {
        var reading = Yaml("""
            title: Faults
            zone: Europe/Atlantis
            roles: [Fire, Health]
            objectives: { O1: Rescue }
            injects:
              - id: 1
                tiem: T+5m
                to: Helth
                text: Hello
              - id: 2
                time: after lunch
                to: Fire
                objectives: O9
                decision: { question: Go?, options: [Go, Stay], right: Stya, within: 10 }
              - id: 3
                title: Gate #3 is shut
                title: Again
                after: { inject: 9 }
                approval: perhaps
            sops:
              - title: Steps
                role: Police
            """);

        reading.Tells(Severity.Error, "line 2", "Europe/Atlantis", "Europe/Athens");
        reading.Tells(Severity.Error, "line 7", "\"tiem\"", "Did you mean \"time\"?");
        reading.Tells(Severity.Error, "line 8", "\"Helth\"", "Did you mean \"Health\"?");
        reading.Tells(Severity.Error, "line 9", "\"text\"", "Did you mean \"message\"?");
        reading.Tells(Severity.Error, "line 11", "after lunch");
        reading.Tells(Severity.Warning, "line 13", "O9", "O1");
        reading.Tells(Severity.Error, "line 14", "Did you mean \"Stay\"?");
        reading.Tells(Severity.Error, "line 14", "\"10\"", "unit");
        reading.Tells(Severity.Warning, "line 16", "#3 is shut", "quotes");
        reading.Tells(Severity.Error, "line 17", "given twice", "line 16");
        reading.Tells(Severity.Error, "line 18", "\"9\"", "ids");
        reading.Tells(Severity.Error, "line 19", "yes or no");
        reading.Tells(Severity.Error, "line 21", "steps");
        reading.Tells(Severity.Error, "line 22", "Police");
        Assert.Equal(3, reading.Plan.Injects.Length);
    }

    [Theory]
    [InlineData("    message: Warning: a wave is coming", "colon")]
    [InlineData("    message: {{town}} is shaking", "{{")]
    [InlineData("    message: {{town}}", "{{")]
    [InlineData("\tmessage: Hello", "tab")]
    [InlineData("    message: \"Help,\" she said", "quotes")]
    [InlineData("    message: \"Help", "quotes")]
    [InlineData("    message: 'It's shaking'", "quotes")]
    [InlineData("    message: \"C:\\maps\"", "backslash")]
    [InlineData("    message: [Urgent] Go now", "[")]
    [InlineData("    message: @here go", "@")]
    [InlineData("    message: *Urgent", "*")]
    [InlineData("    message: !Urgent go", "!")]
    [InlineData("    objectives: [O1, O2", "]")]
    [InlineData("   message: Hello", "line up")]
    [InlineData("      message: Hello", "line up")]
    [InlineData("    message Hello", "colon")]
    [InlineData("    message:\u00A0Hello", "non-breaking")]
    [InlineData("\u00A0\u00A0\u00A0\u00A0message: Hello", "non-breaking")]
    [InlineData("```", "Remove this line")]
    [InlineData("    message:Hello", "space")]
    [InlineData("    decision: { question: Go now, or wait, options: [A, B] }", "comma")]
    public void A_slip_in_the_YAML_is_told_on_its_line_in_a_planners_words(string line, string advice) =>
        Yaml($"title: T\ninjects:\n  - to: Fire\n{line}\n    title: Next\n  - to: Fire\n    title: Last\n").Tells(Severity.Error,
            "line 4", advice);

    [Fact]
    public void A_list_indented_with_tabs_is_told_at_its_first_tab() =>
        Yaml("title: T\nzone: UTC\nroles: [Fire]\ninjects:\n\t- id: 1\n\t\tto: Fire").Tells(Severity.Error, "line 5", "tab");

    [Theory]
    [InlineData("14/03/2027")]
    [InlineData("3/14/2027")]
    [InlineData("14.03.2027")]
    public void A_date_in_figures_is_read_where_it_can_mean_only_one_day(string date) =>
        Assert.Equal(Instant.FromUtc(2027, 3, 14, 9, 0), Yaml($"title: T\nzone: UTC\ndate: {date}\nstart: 09:00").Plan.StartsAt);

    [Theory]
    [InlineData("injects: [{ to: F, title: A, after: { inject: 2, when: not-acknowledged } }, { to: F, title: B }]", "deadline")]
    [InlineData("injects: [{ id: 1, title: A }, { id: 1, title: B }, { id: 2, after: { inject: 1 } }]", "Several injects")]
    [InlineData("injects: [{ to: F, decision: { question: Q, options: [A, A] } }]", "at least two")]
    [InlineData("injects: [{ to: F, decision: { question: Q, options: [A, B], table: None } }]", "criteria tables")]
    [InlineData("injects: [{ scenarios: Tonga }]", "scenarios")]
    [InlineData("injects: [{ facts: { height: 1 m } }]", "not a number")]
    [InlineData("injects: { id: 1 }", "dash")]
    [InlineData("rests: [{ from: T+2h, until: T+1h }]", "not after")]
    [InlineData("programme: [{ time: TBD, title: Lunch }]", "Only an inject")]
    [InlineData("roles: [Fire, Fire]", "twice")]
    [InlineData("roles: [All]", "every role")]
    [InlineData("date: 03/04/2027", "year-month-day")]
    [InlineData("kind: tabeltop", "\"tabletop\"")]
    [InlineData("criteria: [{ name: C, rows: [{ when: { h: 6 to 3 }, answer: A }] }]", "not a range")]
    [InlineData("questionnaires: [{ title: Q, pages: [{ title: P, questions: [{ text: A, only-if: { question: 1.2, answer: Y } }, B] }] }]", "earlier")]
    [InlineData("questionnaires: [{ title: Q, pages: [{ title: P, questions: [{ ref: 1, text: A }, { ref: 1, text: B }] }] }]", "same ref")]
    [InlineData("questionnaires: [{ title: Q, pages: [{ title: P, questions: [{ text: A, kind: scale }] }] }]", "options")]
    [InlineData("---\ntitle: Another", "second plan")]
    public void What_could_not_be_played_is_an_error(string line, string words) =>
        Yaml($"title: T\n{line}").Tells(Severity.Error, "line 2", words);

    [Theory]
    [InlineData("")]
    [InlineData("\"  \"")]
    [InlineData("~")]
    [InlineData("\"\\u200B\"")]
    [InlineData("\"\\u3164\"")]
    [InlineData("\"{{words}}\"")]
    public void A_banner_cannot_be_blank(string banner)
    {
        var reading = Yaml($"banner: {banner}\n{Small}", "set:words=");

        reading.Tells(Severity.Error, "line 1", "banner", "blank");
        Assert.Equal(Plan.DefaultBanner, reading.Plan.Banner);
    }

    [Fact]
    public void A_first_word_that_YAML_takes_for_an_anchor_is_not_lost_in_silence() =>
        Yaml("title: &Co exercise").Tells(Severity.Warning, "line 1", "\"&Co\"", "quotes");

    [Fact]
    public void A_banner_can_be_reworded() => Assert.Equal("ΑΣΚΗΣΗ - ΑΣΚΗΣΗ", Yaml($"banner: ΑΣΚΗΣΗ - ΑΣΚΗΣΗ\n{Small}").Clean().Banner);
}
