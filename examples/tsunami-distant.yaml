# yaml-language-server: $schema=../docs/plan.schema.json
title: Distant tsunami drill
kind: drill
source: >-
  After UNESCO-IOC's training slides on SOP templates and on concepts of operations, which give the templates and the
  criteria table. The earthquake, the waves and all targets are examples.
briefing: >
  A tsunami is about to set out across the ocean towards {{coast}}. Nobody here will feel the earthquake, so everything depends on
  official messages.

  The drill takes about two hours. It stops before each new phase, when the story moves on by some hours. Go by the time on each
  message.

  The criteria: with under 3 hours to go, a wave of 1 m or more is a Warning, and one of 0.3 m to under 1 m an Advisory. With 3 to
  6 hours to go, either is a Watch. Anything later or smaller is Information.

  Tick each step of your procedure when it is done, and send warnings with your bulletin templates. Send nothing to the public.
  All figures are examples.
remind-after: 3m
alert-after: 6m

variables:
  - name: coast
    default: the east coast
    ask: Which coast is threatened?
  - name: port
    default: Port Meridian
    ask: Which is its main port?

objectives:
  - id: O1
    text: The warning centre assesses each bulletin and issues its own within ten minutes.
  - id: O2
    text: The alert level follows the criteria table as the wave comes nearer.
  - id: O3
    text: Every link of the warning chain passes the message on in time.
  - id: O4
    text: The hours of warning are used for an orderly evacuation of the coast and the port.

roles: [Warning centre, Disaster management office, Local government, Port authority]

phases:
  - { name: Notification, time: T+0m }
  - { name: Standing by, time: T+25m, wait: yes, description: It is 12:00 in the story. }
  - { name: Evacuation, time: T+50m, wait: yes, description: It is 15:00 in the story. }
  - { name: Arrival and cancellation, time: T+1h25m, wait: yes, description: It is after 18:00 in the story. }

injects:
  - id: 1
    time: T+0m
    story-time: "09:00"
    from: Tsunami service provider
    to: Warning centre
    title: Bulletin 1
    message: >-
      An earthquake of magnitude 8.9 happened at 08:50 on the far side of the ocean, under the sea and 25 km deep.
      A first forecast gives a wave of 1.5 m for {{coast}}, arriving at 18:00.
    facts: { wave height (m): 1.5, hours to arrival: 9 }
    decision: &alert-level
      question: Which alert level do you issue for {{coast}}?
      options: [Warning, Advisory, Watch, Information]
      table: Alert level
      within: 10m
    expected: The wave is more than six hours away. Issue information, and say when the next message will come.
    objectives: [O1, O2, O3]

  - id: 2
    time: T+12m
    story-time: "09:30"
    from: Television reporter
    to: Disaster management office
    means: Phone
    title: Should people run?
    message: Foreign channels are showing a tsunami coming ashore. Is it coming here, and should our viewers leave now?
    expected: Give the warning centre's message, the time in hand and the time of the next update. Do not guess.
    objectives: O3
    notes: An actor or a controller makes this call.

  - id: 3
    time: T+25m
    story-time: "12:00"
    from: Tsunami service provider
    to: Warning centre
    title: Bulletin 4
    message: Deep-ocean buoys have measured the wave. The forecast for {{coast}} is now 2 m, arriving at 18:00.
    facts: { wave height (m): 2, hours to arrival: 6 }
    decision: *alert-level
    expected: Exactly six hours remain, which is a watch. Tell the coast to prepare to evacuate.
    objectives: [O1, O2, O3]

  - id: 4
    time: T+35m
    story-time: "12:30"
    from: Master of a tanker
    to: Port authority
    title: Do we sail?
    message: We are half unloaded at {{port}}, and need three hours to disconnect and reach deep water. What are your orders?
    decision:
      question: What do you order?
      options: [Stop unloading and sail, Finish unloading first, Stay and double the moorings]
      right: Stop unloading and sail
      within: 10m
    expected: Use the watch to clear large ships, and set a time after which no vessel may leave.
    objectives: O4

  - id: 5
    time: T+40m
    story-time: "13:00"
    from: Care home manager
    to: Local government
    title: Sixty residents by the shore
    message: We have 60 residents, 20 of them in bed, and one minibus. Moving them takes four hours.
    expected: Start moving those who need longest now, without waiting for the warning.
    objectives: O4

  - id: 6
    time: T+50m
    story-time: "15:05"
    from: Tsunami service provider
    to: Warning centre
    title: Bulletin 7
    message: An island on the wave's path has measured 1.8 m. The forecast for {{coast}} stays at 2 m, arriving at 18:00.
    facts: { wave height (m): 2, hours to arrival: 2.9 }
    decision: *alert-level
    expected: Less than three hours remain. Issue a warning.
    objectives: [O1, O2, O3]

  - id: 7
    time: T+1h2m
    story-time: "15:30"
    from: Forecast model
    to: Warning centre
    title: Forecast for the sheltered gulf
    message: The wave will also enter the sheltered gulf, where it will be 0.3 m high and arrive at 18:20.
    facts: { wave height (m): 0.3, hours to arrival: 2.8 }
    decision:
      question: Which alert level do you issue for the gulf?
      options: [Warning, Advisory, Watch, Information]
      table: Alert level
      within: 10m
    expected: Exactly 0.3 m is a threat in the water. Issue an advisory, to clear beaches and harbours.
    objectives: O2

  - id: 8
    time: T+1h10m
    story-time: "16:30"
    from: Traffic police
    to: [Local government, Disaster management office]
    title: Evacuation route blocked
    message: A lorry has overturned on the main road out of {{port}}. The queue reaches back to the shore.
    approval: yes
    expected: Open a second route, and send those in the queue on foot if it cannot clear by 17:30.
    objectives: O4
    notes: Approve this only if the evacuation has been called.

  - id: 9
    time: T+1h25m
    story-time: "18:10"
    from: Sea-level network
    to: ALL
    title: First wave
    message: The first wave reached {{port}} at 18:04 and measured 0.7 m.
    expected: Keep the warning and the cordons. Tell the public that later waves may be larger.
    objectives: [O3, O4]

  - id: 10
    time: T+1h35m
    story-time: "19:20"
    from: Harbour watch
    to: [Port authority, Local government]
    title: Third wave floods the quays
    message: A wave of 2.2 m has covered the quays. Boats have broken loose, and their owners are at the cordon.
    expected: Let nobody in, keep ships at sea, and report the height to the warning centre.
    objectives: O4

  - id: 11
    time: T+1h45m
    story-time: D2 01:00
    from: Tsunami service provider
    to: Warning centre
    title: Last bulletin
    message: All your gauges have shown less than 0.3 m since 23:00. Currents in harbours may stay strong for a day.
    expected: Cancel the warning. The port and local government each give their own all clear.
    objectives: [O1, O3]

sops:
  - title: Warning centre, distant tsunami
    role: Warning centre
    starts-with: 1
    table: sops/distant-warning-centre.csv

  - title: Disaster management office, standing by
    role: Disaster management office
    starts-with: 3
    steps:
      - target: 15m
        activity: Pass the watch on
        responsible: Duty officer
        checklist: [Local government has confirmed, The port has confirmed]
      - { target: 20m, activity: Convene the national committee, responsible: Director }

  - title: Local government, evacuation
    role: Local government
    starts-with: 6
    steps:
      - target: 20m
        activity: Call the evacuation
        responsible: Mayor
        checklist: [Zones named, Shelters open, Routes staffed, Transport for those who need it]
      - { target: 30m, activity: Report progress to the disaster management office, responsible: Duty officer }

criteria:
  - name: Alert level
    rows:
      - { when: { wave height (m): at least 1, hours to arrival: under 3 }, answer: Warning }
      - { when: { wave height (m): 0.3 to under 1, hours to arrival: under 3 }, answer: Advisory }
      - { when: { wave height (m): at least 0.3, hours to arrival: 3 to 6 }, answer: Watch }
      - { when: { wave height (m): at least 0.3, hours to arrival: above 6 }, answer: Information }
      - { when: { wave height (m): under 0.3 }, answer: Information }

bulletins:
  - title: Tsunami message
    role: Warning centre
    to: Disaster management office
    text: |
      Alert level: [[alert level]] for [[coasts]].
      A wave of [[height]] is expected at [[arrival time]].
      Next message at [[next message]].
  - title: Instruction to the coast
    role: Disaster management office
    to: [Local government, Port authority]
    text: "Alert level: [[alert level]]. By [[deadline]] you are to [[action]]. Confirm when it is done."
  - title: Cancellation
    role: Warning centre
    to: Disaster management office
    text: The tsunami alert for [[coasts]] is cancelled. Currents in harbours may stay dangerous.

responsibilities:
  - { role: Warning centre, tells: Disaster management office, within: 10m }
  - { role: Disaster management office, tells: [Local government, Port authority], within: 5m }

questionnaires:
  - title: Drill review
    for: [player, evaluator]
    pages:
      - title: Messages
        objective: O3
        questions:
          - { ref: "1.1", text: Every change of alert level reached you in time to act. }
          - ref: "1.2"
            text: Which came late, and where was it held up?
            kind: text
            only-if: { question: "1.1", answer: N }
          - ref: "1.3"
            text: When did the provider's first bulletin arrive?
            kind: time
            arrival-of: 1
            role: Warning centre
      - title: Evacuation
        objective: O4
        questions:
          - { ref: "2.1", text: "Your procedure says what to do at a watch, and not only at a warning." }
          - ref: "2.2"
            text: How ready are you to keep going through a night?
            kind: scale
            options: [Fully, Mostly, Partly, Not at all]
          - { ref: "2.3", text: What would you change in your procedure?, kind: text }
