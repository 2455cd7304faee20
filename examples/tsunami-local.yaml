# yaml-language-server: $schema=../docs/plan.schema.json
title: Local tsunami drill
kind: drill
source: >-
  After UNESCO-IOC's training slides on SOP templates and on concepts of operations, which give the warning centre's
  timeline, its checklist and the criteria table. The earthquake, the waves and the other roles' targets are examples.
briefing: >
  This drill runs in real time for about an hour, and tests the warning chain against the clock. An earthquake just off {{coast}}
  leaves only minutes.

  Tick each step of your procedure when it is done. Send warnings with your bulletin templates, and confirm each one that reaches
  you.

  The criteria: with under 3 hours to go, a wave of 1 m or more is a Warning, and one of 0.3 m to under 1 m an Advisory. With 3 to
  6 hours to go, either is a Watch. Anything later or smaller is Information.

  Sound no real siren and send nothing to the public. All figures are examples.
remind-after: 1m
alert-after: 3m

variables:
  - name: coast
    default: the south coast
    ask: Which coast is threatened?
  - name: town
    default: Coral Bay
    ask: Which town does the wave reach first?

objectives:
  - id: O1
    text: The warning centre issues its first message within five minutes of the earthquake.
  - id: O2
    text: Each alert level follows the criteria table.
  - id: O3
    text: Every link of the warning chain passes the message on in time.
  - id: O4
    text: The coast is evacuated on the natural warning, and stays so until the all clear.

roles: [Warning centre, Disaster management office, Local government, Broadcaster]

injects:
  - id: 1
    time: T+0m
    from: Exercise control
    to: ALL
    title: Strong earthquake
    message: >-
      The ground along {{coast}} is shaking so hard that it is difficult to stand, and it does not stop.
      The seismic alarm is sounding in the warning centre.
    expected: Drop, cover and hold. Then start the procedure for a local tsunami.
    objectives: [O1, O4]

  - id: 2
    time: T+1m
    from: Harbour master
    to: Local government
    title: People are on the beach
    message: The beach and the fish market at {{town}} are full. We have had no official warning. Shall I send people away?
    decision:
      question: What do you tell the harbour master?
      options: [Evacuate now, Wait for the official warning, Send someone to watch the sea]
      right: Evacuate now
      within: 2m
    expected: The shaking is the warning. Evacuate without waiting for anyone.
    objectives: O4

  - id: 3
    time: T+2m
    from: Seismic system
    to: Warning centre
    title: Earthquake located
    message: >-
      Magnitude 8.1 at {{T+0m}}, under the sea 90 km off {{coast}}, 20 km deep. The nearest stored scenario gives a
      wave of 4 m at {{town}}, arriving at {{T+24m}}.
    facts: { wave height (m): 4, hours to arrival: 0.37 }
    decision:
      question: Which alert level do you issue?
      options: [Warning, Advisory, Watch, Information]
      table: Alert level
      within: 3m
    expected: Issue a warning by five minutes after the earthquake, with the time of arrival.
    objectives: [O1, O2, O3]

  - id: 3a
    from: Director of the warning centre
    to: Warning centre
    title: Where is our message?
    message: I felt that earthquake, and I have seen nothing from you. What are we issuing?
    after: { inject: 3, when: not-answered, wait: 4m }
    expected: Decide from the criteria table at once, without waiting for better data.
    objectives: O1

  - id: 4
    time: T+8m
    from: Tsunami service provider
    to: Warning centre
    title: Forecast for the outer islands
    message: >-
      We put the magnitude at 8.3. Besides {{coast}}, your outer islands can expect a wave of 0.6 m, arriving at
      {{T+1h38m}}.
    facts: { wave height (m): 0.6, hours to arrival: 1.5 }
    decision:
      question: Which alert level do you issue for the outer islands?
      options: [Warning, Advisory, Watch, Information]
      table: Alert level
      within: 2m
    expected: Add an advisory for the islands' beaches and harbours in the second message. Keep the warning.
    objectives: [O2, O3]

  - id: 5
    time: T+12m
    from: Network operator
    to: [Disaster management office, Local government]
    title: Telephones overloaded
    message: The mobile network along {{coast}} is jammed, and no call is getting through.
    outage: { means: Phone, roles: Local government, lasts: 10m }
    expected: Change to radio, and confirm that local government has the warning.
    objectives: O3

  - id: 6
    time: T+16m
    from: Newsroom
    to: Broadcaster
    title: A post says that it is a false alarm
    message: A post shared thousands of times says that the warning has been withdrawn. Callers want to know if it is true.
    decision:
      question: What goes on air?
      options: [The latest official message, Both versions, Nothing until it is clear]
      right: The latest official message
      within: 3m
    expected: Repeat the official warning, and check the rumour with the disaster management office.
    objectives: O3

  - id: 7
    time: T+20m
    from: Police patrol
    to: Local government
    title: The sea is going out
    message: The harbour at {{town}} is draining. Some people are walking down to look, and cars are blocking the hill road.
    expected: Order everyone uphill on foot, or to the upper floors of strong buildings. Withdraw the patrol too.
    objectives: O4

  - id: 8
    time: T+26m
    from: Sea-level network
    to: Warning centre
    title: First wave measured
    message: >-
      The gauge at {{town}} measured 5.2 m at {{T+25m}}, and then stopped. With that reading, the forecast for the
      outer islands rises to exactly 1 m, still arriving at {{T+1h38m}}.
    facts: { wave height (m): 1, hours to arrival: 1.2 }
    decision:
      question: Which alert level do the outer islands get now?
      options: [Warning, Advisory, Watch, Information]
      table: Alert level
      within: 2m
    expected: One metre is a threat to land. Raise the islands to a warning, and issue the measurement.
    objectives: [O2, O3]

  - id: 9
    time: T+36m
    from: Shelter warden
    to: [Local government, Disaster management office]
    title: People want to go back
    message: The water has drawn back from {{town}}. Families want to go down and look for their relatives.
    decision:
      question: Do you let them return?
      options: ["No, more waves may come", Only rescuers, "Yes, with care"]
      right: No, more waves may come
      within: 3m
    expected: Keep everyone on high ground, start a list of the missing, and make rescue teams ready outside the zone.
    objectives: O4

  - id: 10
    time: T+46m
    from: Sea-level network
    to: Warning centre
    title: Six hours later
    message: >-
      The story moves on to {{T+6h46m}}. Every working gauge has shown less than 0.3 m for two hours, and the tsunami
      service provider has sent its last message.
    expected: Cancel the warning. Local government gives the all clear once it has checked its own coast.
    objectives: [O3, O4]

  - id: C1
    from: Technician
    to: Warning centre
    title: Message system down
    message: The message software has frozen. Restarting it will take ten minutes.
    expected: Read the message over the hotline, and use the paper template.
    objectives: O3
    notes: A contingency inject. Send it if the warning centre is well ahead of its targets.

sops:
  - title: Warning centre, local tsunami
    role: Warning centre
    starts-with: 1
    steps:
      - target: 1m
        activity: Answer the alarm
        action: If the shaking was strong, tell the public and the disaster management office to clear the beaches.
        responsible: Duty officer
      - target: 3m
        activity: Analyse the earthquake
        action: Review the automatic solution. Magnitude and depth come first.
        responsible: Duty officer
        checklist: [Epicentre checked on the map, Depth settled, Magnitude settled, Compared with other centres]
      - target: 4m
        activity: Assess the threat
        action: Look up the nearest stored scenario, and the travel time to the nearest coasts.
        responsible: Duty supervisor
      - target: 5m
        activity: Issue the first message
        action: Take the alert level from the criteria table, and send the bulletin.
        responsible: Duty supervisor
        checklist:
          - It is message number 1
          - The alert level is right
          - The coasts are right
          - The earthquake's figures are right
          - Arrival times are in it
          - Every channel has sent it
      - target: 7m
        activity: Analyse again
        action: Watch for new figures from other centres, and watch the nearest gauges.
        responsible: Duty officer
        checklist: [More staff called in, Nearest gauges on screen]
      - target: 10m
        activity: Issue an update
        action: Raise, keep or lower each coast's alert.
        responsible: Duty supervisor
      - activity: Cancel
        action: Cancel the warning when the threat has passed.
        responsible: Duty supervisor

  - title: Disaster management office, local tsunami
    role: Disaster management office
    starts-with: 1
    steps:
      - { target: 3m, activity: Open the operations centre, responsible: Duty officer }
      - target: 7m
        activity: Pass the warning on
        responsible: Duty officer
        checklist: [Local government has confirmed, The broadcaster has confirmed]
      - { target: 15m, activity: Alert rescue and health services, responsible: Head of operations }

  - title: Local government, local tsunami
    role: Local government
    starts-with: 1
    steps:
      - { target: 1m, activity: "Drop, cover and hold", responsible: Everyone }
      - target: 3m
        activity: Call the evacuation
        action: Do not wait for an official warning.
        responsible: Duty officer
        checklist: [Sirens, Schools, Harbour, Health centre]
      - { target: 20m, activity: Report on the evacuation, responsible: Mayor }

criteria:
  - name: Alert level
    rows:
      - { when: { wave height (m): at least 1, hours to arrival: under 3 }, answer: Warning }
      - { when: { wave height (m): 0.3 to under 1, hours to arrival: under 3 }, answer: Advisory }
      - { when: { wave height (m): at least 0.3, hours to arrival: 3 to 6 }, answer: Watch }
      - { when: { wave height (m): at least 0.3, hours to arrival: above 6 }, answer: Information }
      - { when: { wave height (m): under 0.3 }, answer: Information }

bulletins:
  - title: Tsunami alert
    role: Warning centre
    to: Disaster management office
    text: |
      Tsunami [[alert level]] for [[coasts]].
      An earthquake of magnitude [[magnitude]] has happened under the sea. The first wave is expected at [[arrival time]].
  - title: Cancellation
    role: Warning centre
    to: Disaster management office
    text: The tsunami alert for [[coasts]] is cancelled. Local authorities will say when it is safe to return.
  - title: Call to evacuate
    role: Disaster management office
    to: [Local government, Broadcaster]
    text: Leave [[zones]] now. Go on foot to high ground, and stay there until the all clear. More than one wave will come.

responsibilities:
  - { role: Warning centre, tells: Disaster management office, within: 5m }
  - { role: Disaster management office, tells: [Local government, Broadcaster], within: 2m }

questionnaires:
  - title: Drill review
    for: [player, evaluator]
    pages:
      - title: The warning chain
        objective: O3
        questions:
          - { ref: "1.1", text: Did the first official message reach you? }
          - ref: "1.2"
            text: At what time?
            kind: time
            only-if: { question: "1.1", answer: Y }
          - ref: "1.3"
            text: How clear was it about what to do?
            kind: scale
            options: [Very clear, Clear, Unclear, Very unclear]
            only-if: { question: "1.1", answer: Y }
          - ref: "1.4"
            text: Which means could you use if the telephones failed?
            kind: tick-all
            options: [Radio, Satellite phone, Sirens, Messengers]
            other: yes
      - title: Your procedure
        questions:
          - { ref: "2.1", text: The targets in your procedure can be met with the staff of a night shift. }
          - ref: "2.2"
            text: Which step needs more time or more people?
            kind: text
            only-if: { question: "2.1", answer: N }
          - { ref: "2.3", text: The criteria table gave one clear answer each time., role: Warning centre }
