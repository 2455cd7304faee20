# yaml-language-server: $schema=../docs/plan.schema.json
title: Earthquake field exercise
kind: field
source: >-
  After the guidelines for operational earthquake exercises of Greece's Earthquake Planning and Protection
  Organization, whose Annex A gives the programme and the episodes. The messages, places and figures are examples.
briefing: >
  Teams deploy for real in {{town}} today, to a rescue site and a camp. Some messages reach you by radio, by phone or from an
  actor.

  Begin and end every call with "Exercise, exercise, exercise". Obey the safety officer at each site. If anyone is really hurt,
  stop play with the "real" command.

  Places and figures are examples.
start: "10:00"

variables:
  - name: town
    default: Port Selene
    ask: Which town holds the exercise?
  - name: rescue site
    default: the old flour mill
    ask: Which building is the rescue site?
  - name: camp site
    default: the sports ground
    ask: Where is the camp set up?

objectives:
  - id: O1
    text: The coordinating body meets within half an hour, and directs the response.
  - id: O2
    text: Local services and the region keep one another informed.
  - id: O3
    text: Trapped people are found, freed and treated safely.
  - id: O4
    text: The media and the public get prompt and reliable information.
  - id: O5
    text: An emergency shelter is set up and receives its first residents.

roles: [Municipality, Region, Fire, Police, Health, Volunteers]

phases:
  - name: "Phase 1: response"
    time: "10:15"
    description: The coordinating body meets, rescuers go in, tents go up and the public is told.
  - name: "Phase 2: emergency shelter"
    time: "12:30"
    wait: yes
    description: The municipality opens a shelter at {{camp site}}.

programme:
  - { time: "12:00", title: Break }
  - { time: "13:30", title: Reports from the services }

injects:
  - id: 1
    time: "10:00"
    from: Exercise planning team
    to: ALL
    title: Strong earthquake
    message: A long, strong earthquake shook {{town}} at {{T+0m}}. Everyone felt it, and heard it too.
    expected: Take cover, leave the building when the shaking stops, count heads and report readiness.
    objectives: O2

  - id: 2
    time: "10:08"
    from: Geodynamic Institute
    to: [Municipality, Region]
    means: Email
    title: Earthquake bulletin
    message: The earthquake of {{T+0m}} had a magnitude of 6.2. It was shallow, and close to {{town}}. Expect aftershocks.
    decision:
      question: Where does the coordinating body meet?
      options: [At its alternative site in the open, "In the town hall, as usual", By telephone only]
      right: At its alternative site in the open
      within: 7m
    expected: Convene the coordinating body away from buildings that have not been inspected.
    objectives: O1

  - id: 3
    time: "10:15"
    from: Neighbour
    to: Fire
    means: Phone
    title: People trapped
    message: Part of {{rescue site}} has fallen in. Four people were working there, and I can hear someone calling.
    expected: Take the details, send the rescue team, and ask for the police and an ambulance.
    objectives: O3
    notes: { Site: "Place three live casualties and one dummy beforehand, and have the safety officer check them." }

  - id: 3a
    from: Neighbour
    to: Police
    means: Phone
    title: Nobody has come
    message: I rang the fire service about {{rescue site}} and nobody has come. We are going in ourselves.
    after: { inject: 3, when: not-acknowledged, wait: 10m }
    expected: Keep the neighbours out, and raise the fire service by radio.
    objectives: [O2, O3]

  - id: 4
    time: "10:25"
    from: Regional governor
    to: [Municipality, Region]
    title: First situation report
    message: I need one agreed report by {{T+45m}}, with casualties, damage, the teams that are out and what you lack.
    expected: The coordinating body collects each service's report. The region confirms it and passes it up.
    objectives: [O1, O2]

  - id: 5
    time: "10:35"
    from: Patrol
    to: Police
    means: Radio
    title: Crowd at the rescue site
    message: Relatives and onlookers are blocking the way in to {{rescue site}}. The ambulance cannot get through.
    expected: Set a cordon, keep one route open, and give the relatives a place and a contact.
    objectives: O3

  - id: 6
    time: "10:45"
    from: Network operator
    to: ALL
    title: Telephones are down
    message: Fixed and mobile telephones have failed throughout {{town}}.
    outage: { means: Phone, lasts: 30m }
    expected: Each service checks in with the coordinating body by radio. The municipality tests its link to the region.
    objectives: O2

  - id: 7
    time: "10:55"
    from: Coordinating body
    to: [Volunteers, Health]
    title: Tents for first aid
    message: Put up a first-aid tent and a reception tent at {{camp site}}, and report when each can be used.
    expected: Pitch both clear of walls and cables, with a way in for ambulances.
    objectives: O5

  - id: 8
    time: "11:05"
    from: Safety officer
    to: Fire
    title: Aftershock
    message: A strong aftershock shakes {{rescue site}}. Your team is two metres from a casualty, and a wall has moved.
    approval: yes
    decision:
      question: What does the team do?
      options: ["Withdraw, count heads and shore the wall", Carry on, Leave two rescuers inside]
      right: Withdraw, count heads and shore the wall
      within: 3m
    expected: Sound the signal to withdraw, account for everyone, and go back only after the wall is checked.
    objectives: O3
    notes: Approve this once rescuers are inside, and the site's safety officer agrees.

  - id: 9
    time: "11:20"
    from: Rescue team leader
    to: Health
    means: Radio
    title: Three casualties coming out
    message: One has crushed legs and is drowsy, one has a broken arm, and one is unhurt but confused. A fourth shows no sign of life.
    expected: Triage all four, send the gravest first, and tell the hospital what is coming.
    objectives: O3

  - id: 10
    time: "11:35"
    from: Television reporter
    to: Municipality
    means: Actor
    title: Live interview
    message: We hear that twenty people are dead, and that a bigger earthquake is due tonight. Can you confirm it?
    expected: One spokesperson gives confirmed figures only, denies the forecast, and says where people should go.
    objectives: O4

  - id: 11
    time: "11:48"
    from: Regional governor
    to: [Region, Municipality]
    title: Statement for the public
    message: Agree one statement for radio and social media before noon, in a form that visitors can understand too.
    expected: A joint statement with safety advice, assembly points and the time of the next update.
    objectives: [O2, O4]

  - id: 12
    time: "12:30"
    from: Coordinating body
    to: ALL
    title: Open the shelter
    message: About 120 people cannot go home tonight. Open the shelter at {{camp site}} by {{T+3h15m}}.
    expected: Name a shelter manager. Provide registration, water, toilets, light, fire cover, first aid and security.
    objectives: O5

  - id: 13
    time: "12:50"
    from: Evacuee
    to: Volunteers
    means: Actor
    title: A family arrives early
    message: My father uses a wheelchair, and his insulin is in the house. We have a baby and a dog. Where do we go?
    expected: Register the family, give them an accessible tent, and bring in the health team.
    objectives: O5

  - id: 14
    time: "13:05"
    from: Water company
    to: [Municipality, Region, Health]
    title: Water unfit to drink
    message: The main that serves {{camp site}} is cracked, and its water must not be drunk.
    expected: Close and mark the taps, work out a day's need, and ask the region for bottled water.
    objectives: [O2, O5]

  - id: 15
    time: "13:20"
    from: Regional governor
    to: ALL
    title: Closing report
    message: Report what you have done and what is still open, and confirm that all your people are accounted for.
    expected: Each service reports, and really counts its staff and actors.
    objectives: [O1, O2]

  - id: C1
    from: Rescuer
    to: [Fire, Police]
    means: Radio
    title: Smell of gas
    message: There is a strong smell of gas at the back of {{rescue site}}.
    expected: Stop cutting, widen the cordon, and have the supply shut off.
    objectives: O3
    notes: A contingency inject. Send it if the rescue is running well ahead of time.

questionnaires:
  - title: Site evaluator's form
    for: evaluator
    pages:
      - title: Coordination
        objective: O1
        questions:
          - { ref: "1.1", text: Did the coordinating body meet? }
          - { ref: "1.2", text: At what time did it begin?, kind: time, only-if: { question: "1.1", answer: Y } }
          - { ref: "1.3", text: The region was kept informed while the telephones were down. }
          - { ref: "1.4", text: Only confirmed figures were given to the media. }
      - title: Rescue
        objective: O3
        questions:
          - { ref: "2.1", text: One person was plainly in command of the site. }
          - { ref: "2.2", text: Everyone inside the cordon was counted in and out. }
          - { ref: "2.3", text: Casualties were treated in order of need. }
      - title: Shelter
        objective: O5
        questions:
          - ref: "3.1"
            text: What was ready at the end of play?
            kind: tick-all
            options: [Registration, Drinking water, Toilets, Lighting, First aid, Access for wheelchairs]
            other: yes
          - { ref: "3.2", text: "What should be put right first, and by whom?", kind: text }
  - title: Participant's form
    for: [player, actor]
    pages:
      - title: Your day
        questions:
          - ref: "1"
            text: How well did you know what was expected of you?
            kind: scale
            options: [Very well, Well, Not well, Not at all]
          - { ref: "2", text: You had the equipment that you needed. }
          - { ref: "3", text: What was missing?, kind: text, only-if: { question: "2", answer: N } }
