# yaml-language-server: $schema=../docs/plan.schema.json
title: Wildfire on Mount Belasica
kind: field
source: >-
  After the scenario of the field exercise that North Macedonia and Greece held on Mount Belasica on 3 and 4 September
  2021, which gives items 1 to 29 with their times and places. The decisions, the lettered injects and the form are examples.
briefing: |
  For two days, services from North Macedonia and Greece fight one forest fire on the mountain that they share. Play rests overnight.
  Greek clocks are an hour ahead. Your cards show your own time, so name the zone whenever you give a time across the border.
  "Crisis centre" is the regional crisis management centre in Strumica. Light no real fire. If anyone is really hurt, stop play with the "real" command.
zone: Europe/Skopje
date: 2021-09-03
start: "09:30"
remind-after: 10m
alert-after: 20m

objectives:
  - id: O1
    text: The crisis centre alerts and mobilises the services by its standard procedures.
  - id: O2
    text: Teams from several services fight the fire under one plan.
  - id: O3
    text: The two countries share warnings and coordinate their work across the border.
  - id: O4
    text: Missing walkers are found and cared for while the fire is being fought.

roles:
  - Crisis centre
  - Forest service
  - Fire brigades
  - Police and rescue
  - Red Cross
  - { name: Greek civil protection, zone: Europe/Athens }
  - { name: Hellenic Fire Service, zone: Europe/Athens }
  - { name: Hellenic Rescue Team, zone: Europe/Athens }

phases:
  - { name: "Day 1: the fire spreads", time: "09:30" }
  - { name: "Day 2: fire on both sides of the border", time: D2 07:00 }

programme:
  - { time: "10:15", title: Teams travel to the mountain }

rests:
  - { from: "22:30", until: D2 07:00 }

injects:
  - id: 1
    time: "09:30"
    from: Mountaineers
    to: Crisis centre
    means: Phone
    title: Forest fire reported
    message: >-
      We can see a forest fire above Sharena Cheshma, at about 1,300 m, near the mountain lodge. An hour ago we saw
      two groups of people leaving the place and heading west, towards Mokrievo.
    expected: Identify the caller, take the details and start the procedure.
    objectives: O1
    notes: { Location: Operations centre in Strumica }

  - id: 2
    time: "09:35"
    from: Duty supervisor
    to: Crisis centre
    title: Alert the services
    message: The fire above Sharena Cheshma is confirmed. Alert the crisis management system, and log who answers.
    expected: >-
      Notify the national centre, the forest service and forest police, the police, the fire brigade, the rescue
      directorate, and the municipalities of Strumica, Bosilovo and Novo Selo.
    objectives: O1
    notes: { Location: Operations centre in Strumica }

  - id: 3
    time: "09:40"
    from: Crisis centre duty officer
    to: Forest service
    title: Forest service mobilises
    message: Forest is burning above Sharena Cheshma. Your mobile teams are needed.
    expected: Muster the teams near Smolare, and report their strength and time of departure.
    objectives: O1
    notes: { Location: Belasica forest office }

  - id: 4
    time: "09:40"
    from: Crisis centre duty officer
    to: Fire brigades
    title: Strumica brigade mobilises
    message: Turn out to a forest fire above Sharena Cheshma. Only off-road vehicles can reach it.
    expected: Send mobile teams, name an incident commander, and agree a radio channel with the forest service.
    objectives: O1
    notes: { Location: Strumica fire station }

  - id: 5
    time: "10:00"
    from: Crisis centre duty officer
    to: Police and rescue
    title: People seen near the fire
    message: >-
      Two groups were seen at about {{T-1h}}, moving west from Sechena Skala towards Mokrievo. They may know how the
      fire began, and may be in its path.
    expected: Inform police headquarters and the regional centre in Kavadarci, and send a patrol.
    objectives: O1
    notes: { Location: Operations centre in Strumica }

  - id: 6
    time: "12:00"
    from: Site controller
    to: [Forest service, Fire brigades]
    title: First teams arrive
    message: You have reached the lodge. The fire is moving uphill through forest, on steep ground with no road.
    expected: Size up the fire, agree one plan, deploy the teams and report to the crisis centre.
    objectives: O2
    notes: { Location: Sharena Cheshma }

  - id: 7
    time: "13:30"
    from: Lookout
    to: [Fire brigades, Forest service, Crisis centre]
    title: The fire spreads
    message: >-
      A strong north wind is driving the fire towards Piri Hodja, at 1,645 m. More of your teams are arriving, and
      local mountaineers offer to help.
    expected: Brief and equip the newcomers, redeploy under a joint plan, and report.
    objectives: O2
    notes: { Location: Piri Hodja }

  - id: 8
    time: 14:30 (EEST)
    from: Crisis Management Centre of North Macedonia
    to: [Greek civil protection, Hellenic Fire Service]
    title: First notice to Greece
    message: A forest fire on our side of Belasica is growing, and could reach Greek territory.
    expected: Confirm receipt, and send a team to assess the fire.
    objectives: O3
    notes: { Location: The border }

  - id: 9
    time: 15:30 (EEST)
    from: Assessment team
    to: Greek civil protection
    title: Greek team in place
    message: >-
      We are at Kastanousa, and the operations container is working. We see heavy smoke behind the ridge, but no fire
      on our side.
    expected: Send the assessment to North Macedonia through the container's link.
    objectives: O3
    notes: { Location: Kastanousa }

  - id: 10
    time: "15:00"
    from: Incident commander
    to: Crisis centre
    title: The fire spreads again
    message: >-
      The wind keeps shifting. The fire is heading for Semer Kajas, at 1,877 m, and Sechena Skala, at 1,764 m, where
      the country's only green alders grow. My teams cannot hold both.
    decision:
      question: Do you call reinforcements now?
      options: [Call them now, Wait for the evening report]
      right: Call them now
      within: 15m
    expected: Call the brigades of Radovish and Valandovo, and the Red Cross for medical cover.
    objectives: [O1, O2]
    notes: { Location: Operations centre in Strumica }

  - id: 10a
    from: Radovish fire brigade
    to: [Crisis centre, Fire brigades]
    title: Reinforcements on the road
    message: The Radovish and Valandovo brigades are on their way, with a Red Cross team. Where do you want us?
    after: { inject: 10, option: Call them now, wait: 5m }
    expected: Give them a meeting point, a guide and a radio channel.
    objectives: O2

  - id: 10b
    from: Incident commander
    to: [Crisis centre, Fire brigades]
    title: The line is lost
    message: >-
      With no relief we have had to pull back, and the alders are beginning to burn. The national centre has overruled
      you, and is sending Radovish and Valandovo.
    after: { inject: 10, option: Wait for the evening report, wait: 5m }
    expected: Account for every team, choose a new line, and prepare to receive the reinforcements.
    objectives: O2

  - id: 11
    time: "15:30"
    from: Mountaineers at the lodge
    to: Crisis centre
    means: Phone
    title: Two walkers missing
    message: >-
      We have lost touch with two of our group. We think that they are near Devil's Bridge, at 1,522 m, which is not
      far from the fire.
    expected: Take descriptions. Alert the police, the rescue directorate, the mountaineering club and the Red Cross.
    objectives: O4
    notes: { Location: Operations centre in Strumica }

  - id: 12
    time: "16:00"
    from: Head of the crisis centre
    to: [Crisis centre, Forest service, Fire brigades, Police and rescue, Red Cross]
    title: Regional headquarters meets
    message: >-
      The core of the regional crisis headquarters meets now in Novo Selo, with the mayors. Bring your situation and
      your needs.
    expected: Agree priorities between the fire and the search, and plan for the night.
    objectives: [O1, O2]
    notes: { Location: Novo Selo town hall }

  - id: 13
    time: "17:00"
    from: Site controller
    to: [Police and rescue, Red Cross]
    title: Search teams arrive
    message: Police, rescuers, mountaineers and the Red Cross are at the lodge. About two hours of daylight remain.
    expected: Get a briefing on the fire, assign sectors and escape routes, and report to the crisis centre.
    objectives: O4
    notes: { Location: Sharena Cheshma }

  - id: 14
    time: "17:30"
    from: Site controller
    to: [Fire brigades, Red Cross]
    title: Reinforcements arrive
    message: >-
      The Radovish and Valandovo brigades and a Red Cross team have reached Piri Hodja. The fire is still climbing
      towards the two peaks.
    expected: Bring them into the joint plan, relieve tired crews, and set up a first-aid post.
    objectives: O2
    notes: { Location: Piri Hodja }

  - id: 15
    time: "19:00"
    from: Incident commander
    to: [Crisis centre, Police and rescue]
    title: The border is threatened
    message: >-
      The wind has risen, and the valley is funnelling the fire to the ridge at Semer Kajas. Beyond it lies Greece,
      and the Natura 2000 site GR1260001.
    expected: Activate the rescue directorate's forces. Warn Greek civil protection, giving the fire's path.
    objectives: [O2, O3]
    notes: { Location: Semer Kajas }

  - id: 16
    time: "20:30"
    from: Search team
    to: [Police and rescue, Red Cross, Crisis centre]
    title: Walkers found
    message: We have found both walkers above Smolare. They are unhurt, but badly shaken.
    expected: Give first aid and support, tell their group, and count all searchers back in.
    objectives: O4
    notes: { Location: Above Smolare }

  - id: 17
    time: "22:00"
    from: Incident commander
    to: [Crisis centre, Fire brigades, Forest service]
    title: The fire crosses the border
    message: >-
      Firebreaks and back-burning are holding on our side, but the north wind has carried the fire into Greece at
      Semer Kajas.
    expected: Tell the Greek authorities at once, and set a watch for the night.
    objectives: O3
    notes: { Location: Semer Kajas }

  - id: 18
    time: D2 07:00
    from: Night watch
    to: [Crisis centre, Fire brigades, Forest service]
    title: Morning situation
    message: >-
      On our side the fire is contained. On the Greek side it is burning freely, and threatens the protected area.
    expected: Work the edges until the next report, and send Greece the situation and the day's plan.
    objectives: [O2, O3]
    notes: { Location: Semer Kajas }

  - id: 19
    time: D2 10:00 (EEST)
    from: Crisis Management Centre of North Macedonia
    to: Greek civil protection
    title: Fire on Greek territory
    message: >-
      The fire is established south of the ridge. Our side is under control, and we can share positions and plans.
    expected: Exchange situation reports, and agree how the two sides will work along the border.
    objectives: O3
    notes: { Location: The border }

  - id: 20
    time: D2 10:30 (EEST)
    from: Forest lookout
    to: [Greek civil protection, Hellenic Fire Service]
    title: Greek response begins
    message: A strong north-west wind is spreading the fire over ground that vehicles cannot reach.
    expected: Activate the civil protection mechanism, and ask the Hellenic Rescue Team for help.
    objectives: [O2, O3]
    notes: { Location: Civil protection operations centre }

  - id: 21
    time: D2 10:30 (EEST)
    from: Civil protection duty officer
    to: Hellenic Rescue Team
    means: Radio
    title: Rescue team mobilises
    message: We need your volunteers and their firefighting equipment on Mount Belles.
    expected: The radio operator tells the director of operations, who calls out the rescuers.
    objectives: O2
    notes: { Location: Rescue team headquarters }

  - id: 22
    time: D2 11:30 (EEST)
    from: Site controller
    to: [Hellenic Fire Service, Hellenic Rescue Team]
    title: First Greek teams arrive
    message: You are at the meeting point in area A, at 1,100 m. The fire is coming down the slope above you.
    expected: Size up the fire, agree one plan and assign the teams.
    objectives: O2
    notes: { Location: Area A }

  - id: 23
    time: D2 12:00 (EEST)
    from: Hikers
    to: Greek civil protection
    means: Phone
    title: Two hikers missing
    message: Two of our party have not come down. We last saw them close to where the firefighters are working.
    expected: Alert the police, the incident commander and the rescue team, and open a search in area B.
    objectives: O4
    notes: { Location: Area B }

  - id: 24
    time: D2 12:15 (EEST)
    from: Site controller
    to: [Hellenic Rescue Team, Hellenic Fire Service]
    title: Search begins
    message: Police and rescuers have reached area B. Smoke is drifting across the upper paths.
    expected: Get a briefing on the fire, and search by sectors with a lookout posted.
    objectives: O4
    notes: { Location: Area B }

  - id: 25
    time: D2 12:45 (EEST)
    from: Search team
    to: Hellenic Rescue Team
    title: Hikers found
    message: Both hikers are alive. They have minor injuries, and are very distressed.
    decision:
      question: Where are they treated?
      options: [At the medical container, Where they were found, They walk down by themselves]
      right: At the medical container
      within: 10m
    expected: Give first aid, and take them to the medical container at Kastanousa.
    objectives: O4
    notes: { Location: Mount Belles }

  - id: 26
    time: D2 13:00
    from: Incident commander
    to: [Crisis centre, Fire brigades, Forest service]
    title: Fire out in North Macedonia
    message: The fire is out from Semer Kajas to Sechena Skala.
    expected: Leave duty teams to watch for rekindling, and tell Greece.
    objectives: [O2, O3]
    notes: { Location: Semer Kajas }

  - id: 27
    time: D2 13:30
    from: Greek incident commander
    to: [Greek civil protection, Hellenic Fire Service, Hellenic Rescue Team]
    title: Fire out in Greece
    message: The fire on the Greek side is out.
    expected: Tell North Macedonia, and agree who watches the ridge.
    objectives: O3
    notes: { Location: Greek side of the mountain }

  - id: 28
    time: D2 13:45
    from: Exercise directors
    to: ALL
    title: End of field play
    message: Field play is over. Recall your teams, and confirm that every person and vehicle is back.
    expected: Each service reports a full count to its operations centre.
    objectives: O1
    notes: { Location: Strumica and Kastanousa }

  - id: 29
    time: D2 14:00
    from: Exercise directors
    to: ALL
    title: Short evaluation
    message: >-
      Gather at Strumica or Kastanousa. Bring one thing that worked and one that did not, at home and across the
      border.
    expected: Each service names its lessons. The director then calls ENDEX, which opens the hotwash.
    objectives: O3
    notes: { Location: Strumica and Kastanousa }

bulletins:
  - title: Report to Greece
    role: Crisis centre
    to: Greek civil protection
    text: &report |
      Situation at [[time and zone]]: [[where the fire is and where it is heading]]
      Forces at work: [[forces]]
      We ask you to: [[request]]
  - title: Report to North Macedonia
    role: Greek civil protection
    to: Crisis centre
    text: *report

questionnaires:
  - title: Evaluation of the exercise
    for: [player, evaluator]
    open-for: 7d
    pages:
      - title: At home
        objective: O2
        questions:
          - { ref: "1.1", text: Your service was alerted in time and told what it needed to know. }
          - { ref: "1.2", text: You always knew who was in command at the fire. }
          - { ref: "1.3", text: The search and the firefighting did not hinder each other. }
          - ref: "1.4"
            text: Which means of communication failed you?
            kind: tick-all
            options: [Radio, Mobile phone, Shared map, The container's link, None]
            other: yes
      - title: Across the border
        objective: O3
        questions:
          - ref: "2.1"
            text: How good was your picture of the other country's situation?
            kind: scale
            options: [Complete, Good enough, Patchy, None]
          - { ref: "2.2", text: Did language or the hour's difference cause a misunderstanding? }
          - { ref: "2.3", text: What happened?, kind: text, only-if: { question: "2.2", answer: Y } }
          - { ref: "2.4", text: When did the first notice arrive?, kind: time, arrival-of: 8, role: Greek civil protection }
          - { ref: "2.5", text: What should change in the two countries' protocol?, kind: text }
