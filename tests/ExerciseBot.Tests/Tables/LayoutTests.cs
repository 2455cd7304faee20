using System.Text;
using ExerciseBot.Core.Plans;

namespace ExerciseBot.Tests.Tables;

public sealed class LayoutTests
{
    [Theory]
    [InlineData("Event Number|Designated Scenario Time|From|To|Message|Expected Participant Response")]
    [InlineData("MSEL #|INJECT DTG|SEND FROM (Simulated)|SEND TO|DESCRIPTION/SCRIPT|Expected Action(s)")]
    [InlineData("Inject#|Time   \n(0600-1800)|Sent From:|Sent To:|Inject Description|Expected Reaction to Inject")]
    [InlineData("Control Number|ScheduledTime|From Org|To Org|Stimuli|ACTIVITY")]
    [InlineData("Serial|Event Time (local)|Sending Agency|Recipient Player(s)|Message Description|Expected outcome / notes")]
    [InlineData("Inj. No.|Approx. Time|Inject From|Receiving Agency|Inject Message|Anticipated Player Actions")]
    [InlineData("N°|Horaire|Émetteur|Destinataire(s)|Contenu du message|Réactions attendues")]
    [InlineData("Nº|Hora|Remitente|Destinatario|Descripción del evento|Acción esperada")]
    [InlineData("Α/Α|ΗΜΕΡΟΜΗΝΙΑ/ΤΟΠΙΚΗ ΩΡΑ|ΑΠΟΣΤΟΛΕΑΣ|ΑΠΟΔΕΚΤΗΣ|ΠΕΡΙΓΡΑΦΗ ΕΠΕΙΣΟΔΙΟΥ|ΕΝΕΡΓΕΙΕΣ ΥΛΟΠΟΙΗΣΗΣ")]
    [InlineData("Ser|Timing|From (role played)|To (player)|Detail|Desired Outcome")]
    [InlineData("N° incident|HORAIRE|ÉMETTEUR (non joueur)|Vers qui ?|CONTENU STIMULI (mail ou appel)|Actions attendues")]
    [InlineData("No.|Hora real|Quién envía|Quién recibe|Evento / Situación|Acciones esperadas")]
    [InlineData("Α/Α - No|Ώρα - Time|Από - From|Προς - To|Μήνυμα - Message|Ενέργειες - Actions")]
    [InlineData("1. Number|2. Time|3. From|4. To|5. Message|6. Expected action")]
    [InlineData("Message|time_offset_min|From|Teams Involved|Content|Decision Required")]
    [InlineData("inject_id|delivery_time|sender|recipients|message_text|expected_action")]
    public void The_usual_headings_are_known_in_any_order(string headings)
    {
        string[][] rows = [headings.Split('|'), ["7", "T+5m", "Police", "Fire", "A house has collapsed.", "Send a team"]];
        foreach (var cells in new[] { rows, [.. rows.Select(row => row.Reverse().ToArray())] })
        {
            var inject = Msel.Csv(string.Join('\n', cells.Select(row => $"\"{string.Join("\",\"", row)}\""))).Injects().Single();

            Assert.Equal(("7", Duration.FromMinutes(5), "Police", "Fire"), (inject.Id, inject.Offset, inject.From, inject.To.Single()));
            Assert.Equal(("A house has collapsed.", "Send a team"), (inject.Text, inject.Expected));
        }
    }

    [Fact]
    public void An_HSEEP_list_keeps_what_is_for_controllers_from_players()
    {
        var reading = Msel.Csv("""
            Harbour Spill Functional Exercise
            Master Scenario Events List (MSEL)

            Event Number,Designated Scenario Time,Event Type,Inject Mode,From,To,Message,Expected Participant Response,Exercise Objective,Notes
            [Number],[Time],[Type],[Mode],[Sender],[Recipient],[Text],[Response],[Objective],[Notes]
            1,0800,,,,,STARTEX,,,
            Module 1: Notification
            2,0805,Inject,Phone,Pilot,"Port Control, EOC",A tanker is aground.,Call the coast guard,"1, 2",Sound worried
            3,0815,Expected Action,,EOC,Coast Guard,EOC calls the coast guard.,,1,
            4,0825,Contingency Inject,Email,Mayor,eoc,Has anyone called the coast guard?,,1,Only if 3 is missed
            Module 2: Response
            5,0900,Inject,Email,Press,All Players,Is the beach closed?,,3,
            6,,,,,,,,,
            7,,,,,,,,,

            Legend:
            EOC,Emergency operations centre
            """);
        var injects = reading.Injects();

        Assert.Equal(("Harbour Spill Functional Exercise", "1@0 2@5 3@15 4@25 5@60"), (reading.Plan.Title, reading.Timeline()));
        Assert.Equal(["", "Port Control+EOC", "", "EOC", "Port Control+EOC"], injects.Select(inject => string.Join('+', inject.To)));
        Assert.Equal([new("Module 1: Notification", Duration.FromMinutes(5)), new Phase("Module 2: Response", Duration.FromHours(1))],
            reading.Plan.Phases);
        Assert.Equal(["2"], injects.Where(inject => inject.Spoken).Select(inject => inject.Id));
        Assert.Equal(["4"], injects.Where(inject => inject.NeedsApproval).Select(inject => inject.Id));
        Assert.Equal(["1", "2"], injects[1].Objectives);
        Assert.Contains(new ControllerNote("Notes", "Sound worried"), injects[1].Notes);
        Assert.All(["row 5:", "row 13, 14", "row 16:", "row 17:"], told => Assert.Contains(told, reading.Warnings()));
    }

    [Fact]
    public void A_Blueprint_export_has_moves_and_times_from_the_start()
    {
        var reading = Msel.Csv("""
            Move,Group,Control Number,Delivery Time,Simulated Time,Assigned To,Status,From Org,To Org,Title,Description,DeliveryMethod,Details
            1,1,A-1,+ 00:00:00,2027-03-04 22:00,White cell,Approved,CERT,"Bank, Regulator",Alert,Scans are rising.,Email,Do not hint
            1,2,A-2,+ 01:30:00,2027-03-05 06:00,White cell,Obsolete,CERT,Bank,Old,Left out.,Email,
            2,1,B-1,+ 2 01:30:00,2027-03-09 08:15,White cell,Approved,News,Bank,Outage,Cash machines fail.,Gallery,
            """);

        Assert.Equal("A-1@0 B-1@2970", reading.Timeline());
        Assert.Equal(["Move 1", "Move 2"], reading.Plan.Phases.Select(phase => phase.Name));
        Assert.Equal(new StoryTime(new(8, 15), Date: new(2027, 3, 9)), reading.Plan.Injects[1].StoryTime);
        Assert.Equal(("Alert", "Scans are rising."), (reading.Plan.Injects[0].Title, reading.Plan.Injects[0].Text));
        Assert.Contains("\"A-2\" has the status \"Obsolete\"", reading.Warnings());
    }

    [Theory]
    [InlineData("msel.csv", """
        #,Real Time,Date,Subject,From,Player,Script,Photo,Poll
        1,07:29 PM,Monday 9:30 AM,Odd files,Hosting,PR/Comms,Files are locked.,,
        2,07:31 PM,Tuesday 2:00 PM,Ransom,Unknown,Legal,Will you pay?,https://example.org/note.png,Pay | Refuse
        """)]
    [InlineData("msel.json", """
        [{"#": 1, "Real Time": "07:29 PM", "Date": "Monday 9:30 AM", "Subject": "Odd files", "From": "Hosting", "Player": "PR/Comms",
          "Script": "Files are locked.", "Poll": null},
         {"Real Time": "07:31 PM", "#": 2, "Date": "Tuesday 2:00 PM", "Subject": "Ransom", "From": "Unknown", "Player": ["Legal"],
          "Script": "Will you pay?", "Photo": "https://example.org/note.png", "Poll": "Pay | Refuse"},]
        """)]
    public void A_T3SF_list_has_a_story_time_and_polls(string name, string text)
    {
        var reading = Msel.Read(name, Encoding.UTF8.GetBytes(text));

        Assert.Equal("1@0 2@2", reading.Timeline());
        Assert.Equal(["PR/Comms", "Legal"], reading.Plan.Roles.Select(role => role.Name));
        Assert.Equal([new(new(9, 30)), new StoryTime(new(14, 0), Day: 2)], reading.Plan.Injects.Select(inject => inject.StoryTime));
        Assert.Equal(["Pay", "Refuse"], reading.Plan.Injects[1].Decision!.Options);
    }

    [Theory]
    [InlineData("Event Summary,Script")]
    [InlineData("Description,Implementer")]
    [InlineData("Message (controllers only),Description")]
    [InlineData("Inject notes,Narrative")]
    public void Of_two_columns_that_describe_an_inject_players_get_only_their_own(string headings)
    {
        var inject = Msel.Csv($"Time,To,{headings}\n09:00,Fire,It is a hoax,There is a bomb in the railway station.").Injects().Single();

        Assert.Equal(("", "There is a bomb in the railway station."), (inject.Title, inject.Text));
        Assert.Equal("It is a hoax", inject.Notes.Single().Text);
    }

    [Theory]
    [InlineData("Inject,Time,To,Description\n4,09:00,Fire,Smoke\n5,09:10,Fire,Flames", "4@0 5@10")]
    [InlineData("Actual time,Planned time,To,Event\n,09:00,Fire,Smoke\n,09:10,Fire,Flames", "1@0 2@10")]
    [InlineData("Time (scenario),Time (real),To,Message\n02:00,09:00,Fire,Smoke\n08:00,09:10,Fire,Flames", "1@0 2@10")]
    [InlineData("Scenario Time,To,Message\n09:00,Fire,Smoke\n09:10,Fire,Flames", "1@0 2@10")]
    [InlineData("Date,To,Message\n2027-03-04 09:00,Fire,Smoke\n2027-03-04 09:10,Fire,Flames", "1@0 2@10")]
    [InlineData("Time,To,Scenario\n09:00,Fire,Smoke\n09:10,Fire,Flames", "1@0 2@10")]
    [InlineData("Time,,To,Message\nReal,Scenario,,\n09:00,02:00,Fire,Smoke\n09:10,08:00,Fire,Flames", "1@0 2@10")]
    [InlineData("Date:,4 March,Location:,Town hall\nTime,To,Message\n09:00,Fire,Smoke\nTime,To,Message\n09:10,Fire,Flames", "1@0 2@10")]
    [InlineData("Time,To,Message\n09:00,Fire,Smoke\n\nDay 2\nRecipient,Script,Hour\nFire,Flames,09:10", "1@0 2@1450")]
    [InlineData("Time,To,Message\nDAY 1 - Thursday\n09:00,Fire,Smoke\nDAY 2 - Friday\n09:10,Fire,Flames", "1@0 2@1450")]
    [InlineData("Day,Time,To,Message,Status\n1,09:00,Fire,Smoke,\n2,08:00,Fire,Gone,Deleted\n,09:10,Fire,Flames,", "1@0 2@1450")]
    [InlineData("Time,To,Message\n09:00,Fire,Smoke\n〃,〃,Flames", "1@0 2@0")]
    [InlineData("| Time | To | Message |\n|---|---|---|\n| 09:00 | Fire | Smoke |\n| 09:10 | Fire | Flames |", "1@0 2@10")]
    [InlineData("No,Time,To,Message\n,,Who gets it,What is said\n1,09:00,Fire,Smoke\n2,09:10,Fire,Flames\nTotal,2", "1@0 2@10")]
    [InlineData("No,Time,To,Message\nNumber it,When it is sent,Who gets it,What is said\n1,09:00,Fire,Smoke\n2,09:10,Fire,Flames", "1@0 2@10")]
    [InlineData("Time,To,Message\n09:00,Fire,Smoke\n09:10,Fire,Flames\n\n,,* All times are local\nPrepared by:,Planning team,March", "1@0 2@10")]
    [InlineData("ID,Day,Time,To,Message\n1.0,1.0,900.0,Fire,Smoke\n2.0,2.0,1000.0,Fire,Flames", "1@0 2@1500")]
    [InlineData("Day,Time,To,Message\n1,T+30m,Fire,Smoke\n2,T+10m,Fire,Flames", "1@30 2@1450")]
    [InlineData("Date,Time,To,Message\n03/04/2027,T+30m,Fire,Smoke\n04/04/2027,T+25h,Fire,Flames", "1@30 2@1500")]
    [InlineData("Title,Due (minutes),Type,To\nSmoke,5,Email,Fire\nFlames,120,Email,Fire", "1@5 2@120")]
    [InlineData("Inject type,Trigger time,Teams,Description,Body\nemail,D+0 H+1,Fire,First,Smoke\nsms,D+2 H+3 M+45,Fire,Second,Flames", "1@60 2@3105")]
    [InlineData("Day,Date,Time,To,Message\nThursday,03/04/2027,9:00,Fire,Smoke\nFriday,03/05/2027,9:00,Fire,Flames", "1@0 2@1440")]
    [InlineData("Thursday, March 4, 2027\nTime;To;Message\n09:00;Fire;Smoke\nFriday, March 5, 2027\n09:10;Fire;Flames", "1@0 2@1450")]
    [InlineData("Monday\nTime,To,Message\n09:00,Fire,Smoke\nTuesday\n09:10,Fire,Flames", "1@0 2@1450")]
    [InlineData("Time,AM/PM,To,Message\n9:00,AM,Fire,Smoke\n8:30,PM,Fire,Flames", "1@0 2@690")]
    [InlineData("Time,Time Zone,To,Message\n09:00,EST,Fire,Smoke\n09:00,CST,Fire,Flames", "1@0 2@60")]
    [InlineData("Hour,Minute,To,Message\n9,50,Fire,Smoke\n10,5,Fire,Flames", "1@0 2@15")]
    [InlineData("From,To,Recipient,Message\n09:00,09:30,Fire,Smoke\n09:30,10:00,Fire,Flames", "1@0 2@30")]
    [InlineData("Time,To,Description,Script\n09:00,Fire,Smoke,N/A\n09:10,Fire,Second call,Flames", "1@0 2@10")]
    public void Columns_and_days_are_found_in_untidy_tables(string table, string timeline)
    {
        var reading = Msel.Csv(table);

        Assert.Equal(timeline, reading.Timeline());
        Assert.Equal(["Fire: Smoke", "Fire: Flames"], reading.Plan.Injects.Select(inject => $"{inject.To.Single()}: {inject.Text}"));
    }

    [Fact]
    public void Unknown_headings_are_asked_about_and_the_answers_settle_them()
    {
        const string table = "Zeit;An;Meldung;Regie\n09:00;Feuerwehr;Rauch;Geheim\n09:10;Polizei;Stau;";
        var asked = Msel.Csv(table).Questions.Single();
        var reading = Msel.Csv(table, $"{asked.Key}=Meldung", "column:an=to");

        Assert.Equal(["Zeit", "An", "Meldung", "Regie"], asked.Options);
        Assert.Equal("1@0 2@10", reading.Timeline());
        Assert.Equal(("Rauch", "Feuerwehr", "Geheim"),
            reading.Plan.Injects.Select(inject => (inject.Text, inject.To[0], inject.Notes.FirstOrDefault()?.Text)).First());
        Assert.Contains("\"Zeit\" holds times", reading.Warnings());
    }

    [Fact]
    public void One_answer_about_the_message_is_enough_to_read_a_table_of_unknown_headings() =>
        Assert.Equal("1@0 2@10", Msel.Csv("Zeit;An;Meldung\n09:00;Feuerwehr;Rauch\n09:10;Polizei;Stau", "field:message=Meldung").Timeline());

    [Theory]
    [InlineData("column:Whom=to", "no column \"Whom\"")]
    [InlineData("column:To=whom", "\"whom\" is not one of our columns")]
    public void A_column_flag_that_fits_nothing_is_an_error(string settled, string error) =>
        Assert.Contains(error, Msel.Times("09:00", "Time", settled).Errors());

    [Fact]
    public void With_no_time_or_recipient_column_injects_go_to_everyone_by_hand()
    {
        var reading = Msel.Csv("No,Message\n1,Smoke\n2,Flames");

        Assert.Equal("1@ 2@", reading.Timeline());
        Assert.All(reading.Plan.Injects, inject => Assert.Equal([reading.Plan.Roles.Single().Name], inject.To));
        Assert.All(["no time column", "no recipient column"], told => Assert.Contains(told, reading.Warnings()));
    }

    [Fact]
    public void A_caption_is_neither_an_inject_nor_a_phase_and_a_row_with_no_time_is_kept()
    {
        var reading = Msel.Csv("ID,Time,To,Message\nFirst hours\n1,09:00,Fire,Smoke\nThe circle shows the fire.\n,,Fire,Spare "
            + "report\n2,09:10,Fire,Flames\n* All times are local");

        Assert.Equal("1@0 2@10 R2@", reading.Timeline());
        Assert.Equal(["First hours"], reading.Plan.Phases.Select(phase => phase.Name));
        Assert.All(["The circle shows the fire.", "\"R2\" has no time", "All times are local"],
            told => Assert.Contains(told, reading.Warnings()));
    }

    [Fact]
    public void Recipients_are_split_at_commas_semicolons_and_line_ends_but_not_at_slashes_or_in_brackets()
    {
        var injects = Msel.Csv("Time,To,Message\nT+1m,\"Fire/EMS; Police (north, south)\n• Mairie, mairie\",A\nT+2m,Tous,B\nT+3m,All except "
            + "Mairie,C\nT+4m,---,D").Injects();

        Assert.Equal(["Fire/EMS", "Police (north, south)", "Mairie"], injects[0].To);
        Assert.Equal([3, 3, 2, 0], injects.Select(inject => inject.To.Length));
    }

    [Theory]
    [InlineData("Fire & Police", "Fire+Police")]
    [InlineData("Fire, and Police", "Fire+Police")]
    [InlineData("1. Fire\n2. Police", "Fire+Police")]
    [InlineData("To: Fire\nCc: Police", "Fire+Police")]
    [InlineData("All exercise participants", "Fire+Police")]
    [InlineData("Ensemble des joueurs", "Fire+Police")]
    [InlineData("Όλοι οι εμπλεκόμενοι φορείς", "Fire+Police")]
    [InlineData("Fire and Rescue", "Fire and Rescue")]
    [InlineData("2. Battalion", "2. Battalion")]
    [InlineData("All hospitals", "All hospitals")]
    public void Recipients_may_be_listed_as_in_a_letter(string cell, string roles) =>
        Assert.Equal(roles, string.Join('+', Msel.Csv($"Time,To,Message\nT+1m,Fire;Police,A\nT+2m,\"{cell}\",B").Injects()[1].To));

    [Fact]
    public void More_expected_actions_on_rows_of_their_own_are_never_announced_as_phases()
    {
        var reading = Msel.Csv("""
            No,Time,To,Message,Expected action,Notes
            1,09:00,Fire,Smoke,Send an engine,
            ,,,,Tell the chief,
            ,,,,,It is a hoax
            2,09:10,Police,Crowd,Close the road,
            ,,Health,,Stand by,
            """);

        Assert.Empty(reading.Plan.Phases);
        Assert.Equal(["Send an engine\nTell the chief", "Close the road\nStand by"], reading.Injects().Select(inject => inject.Expected));
        Assert.Equal("It is a hoax", reading.Plan.Injects[0].Notes.Single().Text);
        Assert.Equal(["Police", "Health"], reading.Plan.Injects[1].To);
        Assert.Contains("row 3: \"Tell the chief\"", reading.Warnings());
    }

    [Fact]
    public void A_section_may_stand_above_the_headings_or_beside_its_time()
    {
        var reading = Msel.Csv("Phase 1\nNo,Time,To,Message\n1,09:00,Fire,A\nPhase 2\n2,09:30,Fire,B\nPhase 3,10:00\n3,10:05,Fire,C\n"
            + ",11:00,,Phase 4: Recovery\n4,11:00,Fire,D");

        Assert.Equal(["Phase 1", "Phase 2", "Phase 3", "Phase 4: Recovery"], reading.Injects().Select(inject => inject.Phase));
    }

    [Fact]
    public void The_date_and_zone_above_the_headings_hold_for_the_times_below()
    {
        var plan = Msel.Csv("Exercise name: Wet Feet\nAll times are UTC\n4 March 2027\nTime,To,Message\n01:00,Fire,A", "zone=Asia/Manila").Plan;

        Assert.Equal(("Wet Feet", Instant.FromUtc(2027, 3, 4, 1, 0)), (plan.Title, plan.StartsAt));
    }

    [Fact]
    public void A_longer_unknown_column_beside_a_few_words_is_offered_as_the_message()
    {
        const string table = "Time,To,Inject name,Story told\nT+1m,Fire,Smoke,A caller sees black smoke above the old mill.";
        var offer = Msel.Csv(table).Offers.Single();

        Assert.Contains("--column \"Story told=message\"", Msel.Csv(table).Warnings());
        Assert.StartsWith("A caller", Msel.Csv(table, $"{offer.Key}={offer.Options.Single()}").Injects()[0].Text);
    }

    [Fact]
    public void Scenarios_side_by_side_share_their_times_and_days()
    {
        const string table = """
            Scenario →,Manila,,,,Tonga,
            Center →,PTWC,,NWPTAC,,PTWC,
            Date & Time (UTC),#,TYP,#,TYP,#,TYP
            15 Feb 2100,,,,,1,First
            16 Feb 0100,1,Early,1,Early,,
            2200,,,2,Late,2,Last
            """;
        string Played(string scenario) => string.Join(", ", Msel.Csv(table, "column:TYP=message", $"scenario={scenario}").Injects()
            .Select(inject => $"{inject.From} {inject.Text}@{inject.Offset?.TotalHours}"));

        Assert.Equal("field:message", Msel.Csv(table).Questions.Single().Key);
        Assert.Equal("PTWC Early@0, NWPTAC Early@0, NWPTAC Late@21", Played("Manila"));
        Assert.Equal("PTWC First@0, PTWC Last@25", Played("Tonga"));
    }

    [Fact]
    public void A_scenario_column_that_only_labels_each_row_asks_for_no_choice() =>
        Assert.Equal("1@1 2@2 3@3", Msel.Csv("Scenario,Time,To,Message\nFlood,T+1m,Fire,A\nGas,T+2m,Fire,B\nCrash,T+3m,Fire,C").Timeline());

    [Fact]
    public void A_row_with_no_message_makes_no_role() =>
        Assert.Equal(["Fire"],
            Msel.Csv("Time,To,Message\n09:00,Fire,Smoke\n12:00,LUNCH,\n13:00,Fire,Flames").Plan.Roles.Select(role => role.Name));

    [Fact]
    public void Merging_spellings_of_a_role_is_offered_and_never_required()
    {
        const string table = "Time,To,Message\nT+1m,Fire Dept,A\nT+2m,Fire Department,B\nT+3m,Team A;Team B,C";
        var offer = Msel.Csv(table).Offers.Single();

        Assert.True(Msel.Csv(table).CanRun);
        Assert.Equal(["Fire Dept", "Team A", "Team B"],
            Msel.Csv(table, $"{offer.Key}={offer.Options.Single()}").Plan.Roles.Select(role => role.Name));
    }

    [Theory]
    [InlineData(true, "Radio", "Phone call", "In person", "Téléphone", "Llamada telefónica", "Τηλέφωνο", "Ασύρματος", "Actor")]
    [InlineData(false, "Email", "Phone/Email", "Radio news", "Fax", "")]
    public void Spoken_injects_are_cued_unless_all_are_to_be_posted(bool spoken, params string[] means) => Assert.All(means, by =>
    {
        var table = $"Time,To,Message,Means\nT+1m,Fire,Smoke,{by}";
        Assert.Equal((spoken, false), (Msel.Csv(table).Injects()[0].Spoken, Msel.Csv(table, "post-all=yes").Injects()[0].Spoken));
    });

    [Theory]
    [InlineData("Flood,1,09:00\n,2,09:10\nStorm,3,10:00\n,4,10:20", "3@0 4@20")]
    [InlineData(",1,09:00\nFlood,2,09:10\nStorm,3,10:00\nStorm,4,10:20", "1@0 3@60 4@80")]
    public void One_of_several_scenarios_must_be_chosen(string rows, string timeline)
    {
        var table = $"Scenario,ID,Time,To,Message\n{rows.Replace("\n", ",Fire,Report\n")},Fire,Report";

        Assert.Equal(["Flood", "Storm"], Msel.Csv(table).Questions.Single().Options);
        Assert.Equal(timeline, Msel.Csv(table, "scenario=storm").Timeline());
    }
}
