namespace ExerciseBot.Plans.Yaml;

/// <summary>Every key of a plan. The check of keys, the JSON Schema and the workbook's sheets all come from here.</summary>
internal static class PlanFormat
{
    private const string Time = "T+10m from STARTEX, or a clock time such as 09:30 or D2 07:00.";

    private static readonly Groups Variables = new(
        "variable",
        new("name", "What stands between the braces, as in {{town}}.") { Required = true },
        new("default", "The value to use unless another is given. Without one, the director is asked.") { Prose = true },
        new("ask", "The question that asks for the value.") { Prose = true })
    { Bare = "name", AsPairs = true };

    private static readonly Groups Scenarios = new(
        "scenario",
        new("name", "The name by which the director picks it.") { Required = true },
        new("date", "Its own date, as 2027-05-21."),
        new("start", "Its own clock time of STARTEX."),
        new("set", new Pairs(), "The values that variables have in it."))
    { Bare = "name" };

    private static readonly Groups Objectives = new(
        "objective",
        new("id", "What injects call it. Its place in the list unless given."),
        new("text", "What the exercise should show.") { Required = true, Prose = true })
    { Bare = "text", AsPairs = true };

    private static readonly Groups Roles = new(
        "role",
        new("name", "A playing body, such as the fire brigade. It gets a channel.") { Required = true },
        new("zone", "The time zone of its cards, if not the plan's."))
    { Bare = "name" };

    private static readonly Groups Phases = new(
        "phase",
        new("name", "Announced to every role.") { Required = true, Prose = true },
        new("time", $"When it begins: {Time} Otherwise, with its first inject."),
        new("wait", Value.YesOrNo, "Whether play stops here until the facilitator goes on."),
        new("description", "Announced with the name.") { Prose = true })
    { Bare = "name" };

    private static readonly Groups Programme = new(
        "programme item",
        new("time", Time) { Required = true },
        new("title", "Working groups, a discussion or a break, announced to every role.") { Required = true, Prose = true });

    private static readonly Groups Rests = new(
        "rest",
        new("from", $"When play stops by itself: {Time}") { Required = true },
        new("until", $"When play goes on: {Time}") { Required = true });

    private static readonly Group Decision = new(
        new("question", "What each recipient must decide.") { Required = true, Prose = true },
        new("options", new Values(), "The choices: at least two.") { Required = true },
        new("right", "The right option. Players do not see it before ENDEX."),
        new("table", "The criteria table that works out the right option from the inject's facts."),
        new("within", "The time allowed from delivery, such as 10m."));

    private static readonly Group After = new(
        new("inject", "The id of the inject that this one follows.") { Required = true },
        new("when", new Value("answered", "acknowledged", "not-answered", "not-acknowledged"), "What must happen to that inject."),
        new("option", "Follow only this answer to its decision."),
        new("role", "Follow only what this role does."),
        new("wait", "The pause after an answer or acknowledgement, or the deadline for the lack of one, such as 10m."));

    private static readonly Group Outage = new(
        new("means", "The means that fails when this inject goes out, such as Phone.") { Required = true },
        new("roles", new Values(), "The roles that lose it. Every role unless given."),
        new("lasts", "How long for, such as 20m.") { Required = true });

    private static readonly Groups Injects = new(
        "inject",
        new("id", "Its number. Its place in the list unless given."),
        new("time", $"{Time} With none, a controller releases it."),
        new("from", "The sender in the story."),
        new("to", new Values(), "The roles that get it, or ALL. With none, only controllers see it."),
        new("title", "The event, in a few words."),
        new("message", "What players read. {{T+1h}} in it becomes the time one hour after STARTEX.") { Prose = true },
        new("expected", "What players should do. They never see this.") { Prose = true },
        new("objectives", new Values(), "The ids of the objectives that it tests."),
        new("means", "How it arrives. Except in a tabletop, radio, phone and actor cue a person to deliver it."),
        new("spoken", Value.YesOrNo, "Whether a person delivers it, whatever its means."),
        new("story-time", "What the story's clock says: 06:45, D2 10:00 or 2027-05-21 06:45."),
        new("phase", "The name of its phase. Otherwise, the phase that its time falls in."),
        new("scenarios", new Values(), "The scenarios that it belongs to. All of them unless given."),
        new("files", new Values(), "Images and other files to send with it, from the plan's own folder."),
        new("approval", Value.YesOrNo, "Whether a controller must approve it before it goes."),
        new("decision", Decision, "A choice that each recipient makes."),
        new("facts", new Pairs(), "The numbers that a criteria table judges by. Players never see them."),
        new("after", After, "Makes this inject a branch, which goes only if something happens to another."),
        new("outage", Outage, "Takes a means away for a while."),
        new("notes", new Pairs("Note"), "For controllers only: a text, or several under labels."));

    private static readonly Groups Steps = new(
        "step",
        new("step", "Its number. Its place in the list unless given."),
        new("target", "By when it must be done, such as 3m. With none, it is timed but never late."),
        new("activity", "The step, in a few words.") { Required = true },
        new("action", "What to do.") { Prose = true },
        new("responsible", "Who does it."),
        new("checklist", new Values(), "Items to tick.") { Prose = true });

    private static readonly Groups Sops = new(
        "SOP",
        new("title", "The procedure's name.") { Required = true },
        new("role", "The role that follows it.") { Required = true },
        new("starts-with", "The id of the inject from which targets count. STARTEX unless given."),
        new("table", "A CSV, Excel or Word file in the plan's folder that holds the steps, in the SOP template's columns."),
        new("steps", Steps, "The steps, where there is no table."));

    private static readonly Groups CriteriaRows = new(
        "criterion",
        new("when", new Pairs(), "A range for each fact: at least 1, above 6, under 3, at most 6, 3 to 6, 0.3 to under 1."),
        new("answer", "The right option when every range holds.") { Required = true });

    private static readonly Groups Criteria = new(
        "criteria table",
        new("name", "What decisions call it.") { Required = true },
        new("rows", CriteriaRows, "The first row that the facts meet gives the answer.") { Required = true });

    private static readonly Groups Bulletins = new(
        "bulletin",
        new("title", "The template's name.") { Required = true },
        new("role", "The role that may send it. Any role unless given."),
        new("to", new Values(), "The roles that it usually goes to."),
        new("text", "The message. The sender fills in each [[blank]].") { Required = true, Prose = true });

    private static readonly Groups Responsibilities = new(
        "responsibility",
        new("role", "A link in the warning chain.") { Required = true },
        new("tells", new Values(), "The roles that it must pass a warning on to.") { Required = true },
        new("within", "How soon after the warning came in, such as 5m."));

    private static readonly Group Hotwash = new(
        new("criteria", new Values(), "What players rate at ENDEX, if not the usual five criteria."),
        new("grades", new Values(), "The grades from best to worst, if not the usual four."));

    private static readonly Group OnlyIf = new(
        new("question", "The ref of an earlier question.") { Required = true },
        new("answer", "The answer to it after which this one shows: Y, N, C, NA or an option.") { Required = true });

    private static readonly Groups Questions = new(
        "question",
        new("ref", "Its reference number. Its page and place, as 2.3, unless given."),
        new("text", "The question or statement.") { Required = true, Prose = true },
        new("kind", new Value("yes-no", "scale", "tick-all", "time", "text"), "How it is answered. yes-no (Y, N, C or NA) unless given."),
        new("options", new Values(), "The choices of a tick-all question, or the grades of a scale from best to worst."),
        new("other", Value.YesOrNo, "Whether a tick-all question also takes the person's own words."),
        new("only-if", OnlyIf, "Makes it a follow-up."),
        new("role", "Makes it an agency's own question, asked of this role only."),
        new("arrival-of", "The id of an inject. A time question is offered filled in with its time of arrival."))
    { Bare = "text" };

    private static readonly Groups Pages = new(
        "page",
        new("title", "The page's heading.") { Required = true },
        new("objective", "The id of the objective that it evaluates."),
        new("questions", Questions, "Its questions.") { Required = true });

    private static readonly Groups Questionnaires = new(
        "questionnaire",
        new("title", "The form's name.") { Required = true },
        new("for", new Values(), "Who gets it: director, controller, player, actor, evaluator, observer. Evaluators unless given."),
        new("open-for", "How long it stays open after ENDEX, such as 21d. Until the run is closed unless given."),
        new("pages", Pages, "Its pages.") { Required = true });

    public static Group Plan { get; } = new(
        new("title", "The exercise's name.") { Required = true },
        new("kind", new Value("tabletop", "field", "drill"), "In a tabletop, an inject's means is only a label."),
        new("source", "The document that the plan is credited to."),
        new("briefing", "What every participant may know beforehand."),
        new("banner", "Begins and ends every message, in place of EXERCISE - EXERCISE - EXERCISE.") { NeverBlank = true },
        new("zone", "The time zone, such as Europe/Athens."),
        new("date", "The day of STARTEX, as 2027-05-21."),
        new("start", "The clock time of STARTEX. The earliest clock time in the plan unless given."),
        new("remind-after", "When a role that has not acknowledged is reminded: 5m, or half of alert-after, unless given."),
        new("alert-after", "When controllers are alerted to it: twice remind-after unless given."),
        new("variables", Variables, "Blanks, written {{name}}, that make the plan a template."),
        new("default-scenario", "The scenario to play unless another is picked."),
        new("scenarios", Scenarios, "Versions of the exercise, of which the director picks one."),
        new("objectives", Objectives, "What the exercise should show."),
        new("roles", Roles, "The playing bodies. The injects' recipients unless given."),
        new("phases", Phases, "The parts of the scenario."),
        new("programme", Programme, "The day's programme."),
        new("rests", Rests, "Stretches, such as a night, for which play stops by itself."),
        new("injects", Injects, "The messages to players: the MSEL."),
        new("sops", Sops, "Standard operating procedures, whose steps are timed."),
        new("criteria", Criteria, "Tables that work out the right answer to a decision."),
        new("bulletins", Bulletins, "Message templates for the warning chain."),
        new("responsibilities", Responsibilities, "Who must tell whom, and how soon."),
        new("hotwash", Hotwash, "The ratings asked for at ENDEX."),
        new("questionnaires", Questionnaires, "Evaluation forms, sent at ENDEX."));
}
