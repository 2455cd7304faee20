# yaml-language-server: $schema=../docs/plan.schema.json
title: Earthquake tabletop
kind: tabletop
source: >-
  After the guidelines for operational earthquake exercises of Greece's Earthquake Planning and Protection
  Organization (Annexes A to C). Place names and figures, other than the magnitude and the times, are examples.
briefing: >
  A strong earthquake is about to strike {{town}}. You sit on its local coordinating body.

  Acknowledge each message, talk it over in your group, and decide as you would on the day, with the people and equipment that you
  really have. Nobody is deployed.

  The story's clock runs ahead of the one on the wall. Places and figures are examples.
start: "10:00"

variables:
  - name: town
    default: Port Selene
    ask: Which town does the earthquake strike?
  - name: village
    default: Highfield
    ask: Which mountain village is cut off?

objectives:
  - id: O1
    text: Call the coordinating body together and build one picture of the damage.
  - id: O2
    text: Send scarce rescue and medical teams where they save most lives.
  - id: O3
    text: Keep the services in touch when the telephones fail.
  - id: O4
    text: Give residents, visitors and the press prompt and reliable information.
  - id: O5
    text: Shelter the homeless and begin the recovery.

roles: [Municipality, Fire, Police, Health]

phases:
  - name: "Phase 1: the earthquake and first assessment"
    time: "10:00"
    description: Find out what has happened, and who must be told.
  - name: "Phase 2: immediate response"
    time: "11:15"
    description: Reports are being confirmed, and there are more of them than teams to send.
  - name: "Phase 3: short-term recovery"
    time: "12:30"
    description: It is the next morning. Plan for the coming days.

programme:
  - { time: "10:05", title: Working groups }
  - { time: "10:45", title: Discussion of phase 1 }
  - { time: "11:20", title: Working groups }
  - { time: "12:00", title: Discussion of phase 2 }
  - { time: "12:35", title: Working groups }
  - { time: "12:55", title: Discussion of phase 3 }
  - { time: "13:15", title: "Break, then the hotwash" }

injects:
  - id: 1
    time: "10:00"
    story-time: "06:45"
    from: Exercise planning team
    to: ALL
    means: Announcement
    title: Strong earthquake
    message: >-
      A strong earthquake has just shaken {{town}}. Everyone felt it. The shaking was long and came with a loud
      rumble, and people are running into the streets.
    expected: Account for staff, check own buildings and vehicles, and call in those off duty.
    objectives: O1

  - id: 2
    time: "10:02"
    story-time: "06:55"
    from: Geodynamic Institute
    to: Municipality
    means: Bulletin
    title: First earthquake bulletin
    message: >-
      The earthquake had a magnitude of 6.2. It was shallow, with its epicentre at sea north of {{town}}.
      Smaller aftershocks are following one another quickly. No report of damage has reached you yet.
    decision:
      question: Do you call the local coordinating body together?
      options: ["Yes, at once", Wait for damage reports, Leave it to the region]
      right: Yes, at once
      within: 10m
    expected: Convene the coordinating body in a safe place, and contact the region and the national operations centre.
    objectives: O1

  - id: 3
    time: "10:10"
    story-time: "07:15"
    from: Local radio
    to: [Municipality, Police]
    means: Phone
    title: Experts disagree on air
    message: >-
      One expert has told our listeners that this was the main shock. Another says that a bigger one is coming.
      What should people do? We can put you on air in five minutes.
    expected: Name one spokesperson. Give safety advice, quote only the official bulletin, and make no forecast.
    objectives: O4

  - id: 4
    time: "10:20"
    story-time: "07:40"
    from: Patrols and civil protection units
    to: ALL
    means: Radio
    title: First reports from the streets
    message: |
      Crowds have gathered in the squares and at the port.
      Buildings in the old town are damaged. There is word of people injured, trapped and dead, none of it confirmed.
      Several districts have no power.
    expected: Log each report with its source, divide the town into sectors, and send teams to confirm.
    objectives: [O1, O2]

  - id: 5
    time: "10:30"
    story-time: "07:40"
    from: Traffic patrol
    to: [Police, Fire]
    means: Radio
    title: Mountain road blocked
    message: Rocks and a fallen retaining wall block the road to {{village}}. Nobody has heard from the village.
    expected: Close the road, ask for machinery, and find another way to reach the village.
    objectives: O1

  - id: 6
    time: "11:15"
    story-time: "08:20"
    from: Telephone operator
    to: ALL
    means: Radio
    title: Telephones are down
    message: The fixed and mobile networks have both failed. We cannot say when they will be back.
    outage: { means: Phone, roles: ALL, lasts: 20m }
    expected: Change to radio, satellite phones and runners, and test the link with each service.
    objectives: O3

  - id: 7
    time: "11:18"
    story-time: "08:30"
    from: Mayor
    to: ALL
    means: In person
    title: Emergency meeting
    message: >-
      The coordinating body is now in session. I need three things from each service: what you know for certain,
      what you have sent out, and what you lack.
    expected: Each service gives a short situation report. The municipality merges them for the region.
    objectives: [O1, O3]

  - id: 8
    time: "11:22"
    story-time: "09:30"
    from: Technical services
    to: [Municipality, Police]
    means: Written message
    title: Confirmed damage
    message: |
      Two schools: serious damage to outer walls.
      Seaview Hotel: broken glass and cracked infill walls.
      Town hall and library: cracked plaster.
      River Street bridge has sunk, and so has the Market Street crossroads.
      The coast road is split by ground ruptures.
    expected: Cordon off the schools and the hotel, close the bridge, and mark a route for emergency vehicles.
    objectives: O1

  - id: 9
    time: "11:26"
    story-time: "09:30"
    from: Police patrol
    to: Fire
    means: Radio
    title: A collapse and a fire
    message: >-
      An old house has collapsed on Harbour Street, and we can hear people under it. On Station Road a car has hit
      the pumps of the filling station, which are burning. You have two crews free.
    decision:
      question: Where do your two crews go?
      options: [One to each, Both to the house, Both to the filling station]
      within: 10m
    expected: Weigh both risks to life, have the police clear the filling station, and ask the region for rescue teams.
    objectives: O2

  - id: 10
    time: "11:36"
    story-time: "11:14"
    from: Assembly point steward
    to: [Municipality, Police]
    means: Written message
    title: Visitors want their embassies
    message: >-
      The earthquake is on the news at home and abroad. Foreign visitors here understand none of our announcements,
      and are asking to be put in touch with their embassies.
    expected: List the visitors by nationality, inform the foreign ministry, and issue advice in other languages.
    objectives: O4

  - id: 11
    time: "11:40"
    story-time: "11:17"
    from: Resident
    to: [Fire, Health, Police]
    means: In person
    title: Second collapse
    message: Part of a two-storey building in Mill Lane has come down. Neighbours say that there are two casualties.
    expected: Confirm the report, send rescuers and an ambulance, and keep onlookers back.
    objectives: O2

  - id: 12
    time: "11:44"
    story-time: "12:07"
    from: Port authority
    to: Municipality
    means: Radio
    title: Port damaged
    message: The main berth is badly damaged. Until it has been surveyed, no ship can land people or supplies there.
    expected: Ask for a survey, move the crowd off the quay, and find another way in for aid.
    objectives: O5

  - id: 13
    time: "11:48"
    story-time: "12:50"
    from: Health centre
    to: Health
    means: Radio
    title: Health centre overwhelmed
    message: More injured people arrive every minute. We have too few staff for them, and dressings for one more hour.
    decision:
      question: What do you do first?
      options: [Triage and ask the region for help, Send everyone to the regional hospital, Stop taking patients]
      right: Triage and ask the region for help
      within: 10m
    expected: Set up triage, move the gravest cases out, and ask the region for staff and supplies.
    objectives: O2

  - id: 14
    time: "11:52"
    story-time: "14:15"
    from: Regional technical works
    to: [Police, Municipality]
    means: Written message
    title: More rock falls
    message: Many small rock falls are reported in {{village}}. Each aftershock brings down more.
    expected: Keep people away from the slopes, ask for a geologist, and consider moving the nearest households.
    objectives: O1

  - id: 15
    time: "11:56"
    story-time: "15:45"
    from: Coordinating body
    to: [Municipality, Health]
    means: In person
    title: Nowhere to sleep
    message: >-
      About 900 people in the squares will not go indoors while the aftershocks last. They include tourists,
      small children, and elderly and disabled people. It gets dark in four hours.
    decision:
      question: Where do they spend the night?
      options: [A camp on the sports ground, In the school halls, "At home, if it looks undamaged"]
      right: A camp on the sports ground
      within: 15m
    expected: Choose open ground, since no building has been inspected. Register people and house the vulnerable first.
    objectives: O5

  - id: 16
    time: "12:30"
    story-time: D2 10:00
    from: General Secretariat for Civil Protection
    to: ALL
    means: Written message
    title: State of emergency
    message: >-
      At the region's request, a state of emergency has been declared. The emergency camp at {{town}} is open.
      Send us your needs for the next seven days.
    expected: List needs for water, food, bedding, medical care, security and relief staff, each with an owner.
    objectives: O5

  - id: 17
    time: "12:42"
    story-time: D2 11:00
    from: Building inspectors
    to: [Municipality, Fire]
    means: Written message
    title: Inspections begin
    message: Six teams of engineers have arrived, and residents are asking when they may go home. Where shall we start?
    expected: Start with the health centre, emergency services and schools. Tell residents how buildings will be marked.
    objectives: [O4, O5]

questionnaires:
  - title: Evaluator's form
    for: evaluator
    pages:
      - title: Response
        questions:
          - { ref: "1.1", text: The coordinating body was called together without delay. }
          - { ref: "1.2", text: Rescue and medical teams went where the need was greatest. }
          - { ref: "1.3", text: The services stayed in touch while the telephones were down. }
      - title: Information and recovery
        questions:
          - { ref: "2.1", text: The public and the press got one consistent message. }
          - { ref: "2.2", text: The plan for shelter provided for visitors and vulnerable people. }
