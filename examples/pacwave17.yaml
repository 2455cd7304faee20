# yaml-language-server: $schema=../docs/plan.schema.json
title: "PacWave17: {{trench}} (for exercise purposes only)"
kind: tabletop
source: >-
  After Exercise Pacific Wave 2017 (UNESCO-IOC Technical Series 131, Annexes I to III), which gives the earthquakes,
  the schedule of messages and the evaluation form. Wave heights and arrival times are examples, not forecasts.
briefing: >
  A great earthquake is about to send a tsunami across the Pacific. The tsunami service providers' messages reach {{country}} as
  they would on the day.

  The warning centre assesses each one and decides on the alert. The disaster management office acts on it and keeps local
  government informed. Follow your own procedures, and stop short of alerting the public.

  The criteria: with under 3 hours to go, a wave of 1 m or more is a Warning, and one of 0.3 m to under 1 m an Advisory. With 3 to
  6 hours to go, either is a Watch. Anything later or smaller is Information.

  Wave heights and arrival times are examples, not forecasts.
zone: UTC

variables:
  - name: country
    default: your country
    ask: Which country is playing?

default-scenario: Manila Trench
scenarios:
  - name: Manila Trench
    date: 2017-02-16
    start: "01:00"
    set: { trench: Manila Trench, epicentre: "15.44 N, 119.36 E", depth: 35 }
  - name: New Britain-San Cristobal Trench
    date: 2017-02-16
    start: "01:00"
    set: { trench: New Britain-San Cristobal Trench, epicentre: "7.3 S, 156.0 E", depth: 20 }
  - name: New Hebrides Trench
    date: 2017-02-15
    start: "21:00"
    set: { trench: New Hebrides Trench, epicentre: "14.3 S, 166.2 E", depth: 20 }
  - name: Tonga Trench
    date: 2017-02-15
    start: "21:00"
    set: { trench: Tonga Trench, epicentre: "23.6 S, 175.5 W", depth: 20 }
  - name: Peru-Chile Trench
    date: 2017-02-15
    start: "14:00"
    set: { trench: Peru-Chile Trench, epicentre: "32.3 S, 71.9 W", depth: 20 }
  - name: Colombia-Ecuador Trench
    date: 2017-02-15
    start: "14:00"
    set: { trench: Colombia-Ecuador Trench, epicentre: "1.0 N, 81.5 W", depth: 20 }

objectives:
  - id: 1
    text: Messages from the tsunami service providers reach the country.
  - id: 2
    text: The country reads the providers' products correctly and in good time.
  - id: 3
    text: National and regional bodies communicate with each other.
  - id: 4
    text: National and regional bodies work together.

roles: [Warning centre, Disaster management office]

criteria:
  - name: Alert level
    rows:
      - { when: { wave height (m): at least 1, hours to arrival: under 3 }, answer: Warning }
      - { when: { wave height (m): 0.3 to under 1, hours to arrival: under 3 }, answer: Advisory }
      - { when: { wave height (m): at least 0.3, hours to arrival: 3 to 6 }, answer: Watch }
      - { when: { wave height (m): at least 0.3, hours to arrival: above 6 }, answer: Information }
      - { when: { wave height (m): under 0.3 }, answer: Information }

bulletins:
  - title: National tsunami message
    role: Warning centre
    to: Disaster management office
    text: |
      Alert level: [[alert level]]
      Coasts: [[coasts]]
      First wave expected: [[arrival time]]
      Advice: [[advice]]

responsibilities:
  - { role: Warning centre, tells: Disaster management office, within: 10m }

injects:
  - id: PTWC 0
    time: T+0m
    from: PTWC
    to: ALL
    title: Dummy message to start the exercise
    message: >-
      This message tests the link from the tsunami service providers. The scenario's earthquake happens now, at
      {{T+0m}}. Confirm that you have it.
    expected: Note when and how it arrived, and pass it to every agency that is playing.
    objectives: [1, 3]

  - id: PTWC 1
    time: T+7m
    from: PTWC
    to: Warning centre
    title: Initial message
    message: >-
      An earthquake of magnitude 9.0 struck the {{trench}} at {{T+0m}}, at {{epicentre}} and {{depth}} km deep.
      Hazardous tsunami waves are possible. A forecast will follow.
    expected: >-
      Start the procedure, call in staff, and tell the disaster management office that the threat is being assessed.
    objectives: [1, 2]

  - id: NWPTAC 1
    scenarios: &north-west [Manila Trench, New Britain-San Cristobal Trench, New Hebrides Trench]
    time: T+20m
    from: NWPTAC
    to: Warning centre
    title: Initial advisory
    message: >-
      Earthquake at {{T+0m}} in the {{trench}}, magnitude 9.0. Our database of simulations shows that a
      destructive, ocean-wide tsunami is possible.
    expected: Compare the two centres' figures, and note any difference.
    objectives: [1, 2]

  - id: PTWC 2
    time: T+35m
    from: PTWC
    to: Warning centre
    title: Regional forecast
    message: >-
      Waves of more than 3 m are forecast near the epicentre. For {{country}} the forecast is 1 to 3 m above the tide,
      with the first wave at {{T+4h30m}}.
    decision:
      question: Which alert level do you issue?
      options: [Warning, Advisory, Watch, Information]
      table: Alert level
      within: 10m
    facts: { wave height (m): 3, hours to arrival: 3.9 }
    expected: The wave is just under four hours away. Issue a watch, and have the coast prepare to evacuate.
    objectives: [2, 3]

  - id: NWPTAC 2
    scenarios: *north-west
    time: T+40m
    from: NWPTAC
    to: Warning centre
    title: Regional forecast
    message: A real-time simulation gives up to 3 m for the coast of {{country}}, with the first wave at {{T+4h25m}}.
    expected: Plan for the earlier of the two arrival times, and send one national message rather than two.
    objectives: 2

  - id: PTWC 3
    time: T+1h
    from: PTWC
    to: ALL
    title: Pacific-wide forecast
    message: >-
      The forecast now covers the whole Pacific. For {{country}} it stays at 1 to 3 m, with the first wave at
      {{T+4h30m}}. Later waves may be larger than the first.
    expected: >-
      Assemble the national decision-making group. Alert emergency services, and provincial and city governments.
    objectives: [3, 4]

  - id: PTWC 4
    scenarios: Manila Trench
    time: T+1h30m
    from: PTWC
    to: Warning centre
    title: Forecast for shallow marginal seas
    message: >-
      A finer model of the shallow seas shows that bays and harbours in {{country}} may see the upper end of the
      range. The first wave is still expected at {{T+4h30m}}.
    expected: Tell ports and low-lying districts, and check their evacuation routes.
    objectives: [2, 4]

  - id: PTWC 4
    scenarios: &all-but-manila
      - New Britain-San Cristobal Trench
      - New Hebrides Trench
      - Tonga Trench
      - Peru-Chile Trench
      - Colombia-Ecuador Trench
    time: T+2h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: >-
      A gauge near the epicentre has measured a wave of 6.5 m. The forecast for {{country}} stands at 1 to 3 m, with
      the first wave at {{T+4h30m}}.
    decision:
      question: Which alert level do you issue now?
      options: [Warning, Advisory, Watch, Information]
      table: Alert level
      within: 10m
    facts: { wave height (m): 3, hours to arrival: 2.5 }
    expected: The wave is now less than three hours away. Raise the watch to a warning, and call for evacuation.
    objectives: [2, 3]

  - id: PTWC 5a
    scenarios: Manila Trench
    time: T+2h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: >-
      A gauge near the epicentre has measured a wave of 6.5 m. The forecast for {{country}} stands at 1 to 3 m, with
      the first wave at {{T+4h30m}}.
    decision:
      question: Which alert level do you issue now?
      options: [Warning, Advisory, Watch, Information]
      table: Alert level
      within: 10m
    facts: { wave height (m): 3, hours to arrival: 2.5 }
    notes: The manual numbers both this message and the next one 5.
    expected: The wave is now less than three hours away. Raise the watch to a warning, and call for evacuation.
    objectives: [2, 3]

  - id: NWPTAC 3
    scenarios: *north-west
    time: T+2h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: >-
      Gauges between the epicentre and {{country}} have measured up to 4.2 m. Our estimate of the first wave stays at
      {{T+4h25m}}.
    expected: Check the observations against the forecast.
    objectives: 2

  - id: PTWC 5
    time: T+3h
    from: PTWC
    to: ALL
    title: Tsunami observations
    message: Deep-ocean buoys confirm the forecast. Expect the first wave in {{country}} at {{T+4h30m}}.
    expected: Ask local government how far the evacuation has got, and what help it needs.
    objectives: [3, 4]

  - id: NWPTAC 4
    scenarios: New Hebrides Trench
    time: T+3h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: >-
      Gauges between the epicentre and {{country}} have measured up to 2.8 m. Our estimate of the first wave stays at
      {{T+4h25m}}.
    expected: Check the observations against the forecast.
    objectives: 2

  - id: NWPTAC 4
    scenarios: &manila-and-new-britain [Manila Trench, New Britain-San Cristobal Trench]
    time: T+3h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: >-
      Gauges between the epicentre and {{country}} have measured up to 2.8 m. Our estimate of the first wave stays at
      {{T+4h25m}}.
    expected: Check the observations against the forecast.
    objectives: 2

  - id: PTWC 6
    time: T+4h
    from: PTWC
    to: ALL
    title: Tsunami observations
    message: >-
      A neighbouring country has measured 2.1 m and reports flooded harbours. The first wave is half an hour from
      {{country}}.
    expected: Withdraw responders from the shore, and exchange observations with the neighbour.
    objectives: 4

  - id: NWPTAC 5
    scenarios: New Hebrides Trench
    time: T+4h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.8 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 7
    time: T+5h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: The first wave reached {{country}} at {{T+4h32m}} and measured 0.8 m, which is less than was forecast.
    decision:
      question: What do you do with the warning?
      options: [Keep it, Lower it to an advisory, Cancel it]
      right: Keep it
      within: 10m
    expected: Keep the warning, because the first wave is often not the largest.
    objectives: 2

  - id: NWPTAC 5
    scenarios: *manila-and-new-britain
    time: T+5h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.9 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 8
    time: T+6h
    from: PTWC
    to: ALL
    title: Tsunami observations
    message: The third wave in {{country}}, at {{T+5h40m}}, measured 2.4 m.
    expected: Issue the measurement, and keep people and rescuers out of the flooded zone.
    objectives: [2, 3]

  - id: NWPTAC 6
    scenarios: New Hebrides Trench
    time: T+6h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 2.4 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: NWPTAC 6
    scenarios: *manila-and-new-britain
    time: T+6h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 2.1 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 9
    time: T+7h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Waves of 1.9 m continue in {{country}}, about 35 minutes apart.
    expected: Send an update, and collect damage reports from local government.
    objectives: 3

  - id: NWPTAC 7
    scenarios: New Hebrides Trench
    time: T+7h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 1.7 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 10
    time: T+8h
    from: PTWC
    to: ALL
    title: Tsunami observations
    message: Gauges in {{country}} show 1.5 m. One has stopped reporting.
    expected: Find another source of observations for that coast. Hand over to the next shift.
    objectives: 4

  - id: NWPTAC 7
    scenarios: *manila-and-new-britain
    time: T+8h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 1.5 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 11
    time: T+9h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} show 1.3 m, with strong currents in harbours.
    expected: Keep ports closed, and send an update.
    objectives: 3

  - id: NWPTAC 8
    scenarios: New Hebrides Trench
    time: T+9h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 1.3 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: NWPTAC 8
    scenarios: *manila-and-new-britain
    time: T+9h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 1.2 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 12
    time: T+10h
    from: PTWC
    to: ALL
    title: Tsunami observations
    message: Gauges in {{country}} show 1.1 m, and high tide is near.
    expected: Keep the warning over the high tide, and arrange food and shelter for evacuees.
    objectives: 4

  - id: NWPTAC 9
    scenarios: New Hebrides Trench
    time: T+10h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.9 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 13
    time: T+11h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Waves in {{country}} have fallen to 0.8 m.
    expected: Consider lowering the alert, once the fall has lasted.
    objectives: 2

  - id: NWPTAC 9
    scenarios: *manila-and-new-britain
    time: T+11h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.8 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 14
    time: T+12h
    from: PTWC
    to: ALL
    title: Tsunami observations
    message: Waves in {{country}} have stayed under 1 m since {{T+10h40m}}.
    expected: Lower the warning to an advisory, and agree where rescuers may go in.
    objectives: [2, 4]

  - id: NWPTAC 10
    scenarios: New Hebrides Trench
    time: T+12h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.7 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: NWPTAC 10
    scenarios: *manila-and-new-britain
    time: T+12h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.6 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 15
    time: T+13h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} show 0.5 m. Currents remain dangerous.
    expected: Keep beaches and harbours closed.
    objectives: 2

  - id: NWPTAC 11
    scenarios: New Hebrides Trench
    time: T+13h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.5 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 16
    time: T+14h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} show 0.4 m.
    expected: Send an update, and plan the evacuees' return.
    objectives: [3, 4]

  - id: NWPTAC 11
    scenarios: *manila-and-new-britain
    time: T+14h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.4 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 17
    time: T+15h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} have shown less than 0.3 m since {{T+14h20m}}.
    expected: Draft the cancellation, and agree who gives the all clear.
    objectives: [2, 4]

  - id: NWPTAC 12
    scenarios: New Hebrides Trench
    time: T+15h10m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.2 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: NWPTAC 12
    scenarios: *manila-and-new-britain
    time: T+15h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.2 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 18
    scenarios: *all-but-manila
    time: T+16h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} stay under 0.3 m. Distant coasts are still measuring waves of 1.2 m.
    expected: Log the message, and check that nothing has changed for your coast.
    objectives: 1

  - id: PTWC 18
    scenarios: Manila Trench
    time: T+16h
    from: PTWC
    to: ALL
    title: Last message
    message: >-
      The threat has largely passed, though small changes of sea level may go on for hours. This is our last message
      on the earthquake of {{T+0m}}.
    expected: Cancel the national alert. Local authorities give the all clear once they have checked their own coast.
    objectives: [2, 3, 4]

  - id: NWPTAC 13
    scenarios: New Hebrides Trench
    time: T+16h40m
    from: NWPTAC
    to: Warning centre
    title: Tsunami observations
    message: The latest wave measured in {{country}} was 0.2 m.
    expected: Log the reading, and compare it with PTWC's.
    objectives: 2

  - id: PTWC 19
    scenarios: *all-but-manila
    time: T+17h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} stay under 0.3 m. Distant coasts are still measuring waves of 1.0 m.
    expected: Log the message, and check that nothing has changed for your coast.
    objectives: 1

  - id: PTWC 20
    scenarios: *all-but-manila
    time: T+18h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} stay under 0.3 m. Distant coasts are still measuring waves of 0.9 m.
    expected: Log the message, and check that nothing has changed for your coast.
    objectives: 1

  - id: PTWC 21
    scenarios: *all-but-manila
    time: T+19h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} stay under 0.3 m. Distant coasts are still measuring waves of 0.7 m.
    expected: Log the message, and check that nothing has changed for your coast.
    objectives: 1

  - id: PTWC 22
    scenarios: &day-long [New Britain-San Cristobal Trench, Peru-Chile Trench, Colombia-Ecuador Trench]
    time: T+20h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} stay under 0.3 m. Distant coasts are still measuring waves of 0.6 m.
    expected: Log the message, and check that nothing has changed for your coast.
    objectives: 1

  - id: PTWC 22
    scenarios: [New Hebrides Trench, Tonga Trench]
    time: T+20h
    from: PTWC
    to: ALL
    title: Last message
    message: >-
      The threat has largely passed, though small changes of sea level may go on for hours. This is our last message
      on the earthquake of {{T+0m}}.
    expected: Cancel the national alert. Local authorities give the all clear once they have checked their own coast.
    objectives: [2, 3, 4]

  - id: PTWC 23
    scenarios: *day-long
    time: T+21h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} stay under 0.3 m. Distant coasts are still measuring waves of 0.5 m.
    expected: Log the message, and check that nothing has changed for your coast.
    objectives: 1

  - id: PTWC 24
    scenarios: *day-long
    time: T+22h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} stay under 0.3 m. Distant coasts are still measuring waves of 0.4 m.
    expected: Log the message, and check that nothing has changed for your coast.
    objectives: 1

  - id: PTWC 25
    scenarios: *day-long
    time: T+23h
    from: PTWC
    to: Warning centre
    title: Tsunami observations
    message: Gauges in {{country}} stay under 0.3 m. Distant coasts are still measuring waves of 0.3 m.
    expected: Log the message, and check that nothing has changed for your coast.
    objectives: 1

  - id: PTWC 26
    scenarios: *day-long
    time: T+24h
    from: PTWC
    to: ALL
    title: Last message
    message: >-
      The threat has largely passed, though small changes of sea level may go on for hours. This is our last message
      on the earthquake of {{T+0m}}.
    expected: Cancel the national alert. Local authorities give the all clear once they have checked their own coast.
    objectives: [2, 3, 4]

questionnaires:
  - title: PacWave17 evaluation form
    for: [player, evaluator]
    open-for: 21d
    pages:
      - title: About you
        questions:
          - ref: A1
            text: Which agency and country do you answer for?
            kind: text
          - ref: A2
            text: What is your position, and how can the national contact reach you?
            kind: text
          - ref: A3
            text: Which scenarios did you play?
            kind: tick-all
            options:
              - Manila Trench
              - New Britain-San Cristobal Trench
              - New Hebrides Trench
              - Tonga Trench
              - Peru-Chile Trench
              - Colombia-Ecuador Trench
      - title: "Objective 1: messages from the providers"
        objective: 1
        questions:
          - ref: "1.1"
            text: Did the providers' information or threat message reach your tsunami warning focal point?
          - ref: "1.2"
            text: At what time did it arrive?
            kind: time
            only-if: { question: "1.1", answer: Y }
            arrival-of: PTWC 1
          - ref: "1.3"
            text: By which routes did it arrive?
            kind: tick-all
            options:
              - GTS
              - AFTN
              - EMWIN
              - Fax
              - Email
              - CISN earthquake display
              - RANET heads-up SMS
            other: yes
      - title: "Objective 2: reading the products"
        objective: 2
        questions:
          - ref: "2.1"
            text: The warning centre and the disaster management office understood the providers' products.
          - ref: "2.2"
            text: What did you use to assess the threat? Name any international forecast or outside source.
            kind: tick-all
            options:
              - National tsunami experts
              - National coordination committee
              - National database of past tsunamis
              - NCEI/WDS database of past tsunamis
              - TsuDig offline database
              - National pre-computed scenarios
              - National forecasts
              - International forecasts
              - Outside sources, such as ITIC or the media
            other: yes
          - ref: "2.3"
            text: The products helped you to decide, for instance on alert levels, arrival times and wave heights.
          - ref: "2.4"
            text: What your focal point issued followed its standard operating procedures.
      - title: "Objective 3: communication"
        objective: 3
        questions:
          - ref: "3.1"
            text: Who was sent the warning?
            kind: tick-all
            options:
              - Emergency services
              - Other national agencies
              - Scientific bodies that assess the threat
              - Provincial or regional government
              - City or district government
              - The public
          - ref: "3.2"
            text: At what time (UTC) did you pass the start message on to them?
            kind: time
          - ref: "3.3"
            text: How did you send it?
            kind: tick-all
            options:
              - Fax
              - Email
              - SMS
            other: yes
          - ref: "3.4"
            text: Did the disaster management office stay in touch with the warning centre throughout?
          - ref: "3.5"
            text: What passed between them?
            kind: text
            only-if: { question: "3.4", answer: Y }
          - ref: "3.6"
            text: Did the disaster management office stay in touch with its local and regional counterparts?
          - ref: "3.7"
            text: What passed between the office and those counterparts?
            kind: text
            only-if: { question: "3.6", answer: Y }
      - title: "Objective 4: the warning centre and the office"
        objective: 4
        questions:
          - ref: "4.1"
            text: They have a standard procedure for activating and responding when a tsunami warning arrives.
          - ref: "4.2"
            text: They know their own part in the response to a tsunami.
          - ref: "4.3"
            text: They had planned for a tsunami before this exercise.
          - ref: "4.4"
            text: >-
              They have built up their ability to respond, by training or exercises for instance. Say how in a
              comment.
          - ref: "4.5"
            text: They have a suitable management structure for a tsunami, and it is written down.
          - ref: "4.6"
            text: They have a plan for mass evacuation of the coast.
      - title: "Objective 4: the country"
        objective: 4
        questions:
          - ref: "4.7"
            text: Arrangements for assembling the national decision-making group were in place beforehand.
          - ref: "4.8"
            text: The country has an emergency plan for regional and local tsunamis.
          - ref: "4.9"
            text: Which partners did the warning reach?
            kind: tick-all
            options:
              - Emergency services
              - Other national agencies
              - Scientific bodies that assess the threat
              - Provincial or regional government
              - City or district government
              - The public
          - ref: "4.10"
            text: The country holds regular exercises for regional or local tsunamis. Name the last in a comment.
          - ref: "4.11"
            text: Tsunamis are taught at every level of education. Name the levels in a comment.
          - ref: "4.12"
            text: >-
              Communities have evacuation maps, routes, signs and assembly points. Note gaps and plans in a comment.
      - title: The exercise overall
        questions:
          - ref: G1
            text: Agencies now understand their goals, duties and roles in a tsunami better.
          - ref: G2
            text: The exercise showed up gaps in capability or capacity.
          - ref: G3
            text: Its planning, conduct, format and style were satisfactory as a whole.
          - ref: G4
            text: The planning went well.
          - ref: G5
            text: The exercise's web pages were useful.
          - ref: G6
            text: This form was easy to fill in.
          - ref: G7
            text: The exercise manual had the right amount of detail.
          - ref: G8
            text: The IOC's guide to tsunami exercises (Manuals and Guides 58) was useful.
      - title: Planning
        questions:
          - ref: G9
            text: What went well in the planning?
            kind: text
          - ref: G10
            text: What went badly in the planning?
            kind: text
          - ref: G11
            text: How could the planning be improved?
            kind: text
      - title: Conduct
        questions:
          - ref: G12
            text: What went well in the conduct?
            kind: text
          - ref: G13
            text: What went badly in the conduct?
            kind: text
          - ref: G14
            text: How could the conduct be improved?
            kind: text
      - title: Debrief and evaluation
        questions:
          - ref: G15
            text: What went well in the debrief or evaluation?
            kind: text
          - ref: G16
            text: What went badly in the debrief or evaluation?
            kind: text
          - ref: G17
            text: How could the debrief or evaluation be improved?
            kind: text
