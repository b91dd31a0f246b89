format: 3
title: "Lesson: what rise an arch should have"
notes: >-
  A three-hinged glulam arch spans 30 m between abutments. A flat one pushes hard, and a high one is bent by
  drifted snow and wind.
model: arch
settings:
  thrust: abutments
  rise: 3 m
  height: 680 mm
view: drawing
sliders: [rise]
lesson:
  - text: >-
      With a rise of {rise}, the arch pushes on its abutments with {values.thrust}.
    question: >-
      What becomes of the thrust when the rise is doubled?
    answer: >-
      It nearly halves, to {values.thrust with rise=6m}. The thrust times the rise must equal the moment that a
      simple beam would have at midspan.
    view: curves
    curves: {x: "rise=3:13", y: values.thrust}
    sliders: [rise]
  - text: >-
      An arch carries without bending only the one load that its shape follows. Snow drifts to one side, and wind
      pushes on one side and pulls on the other.
    question: >-
      Does a higher arch bend less?
    answer: >-
      No. The design moment is {design-moment} at a rise of {rise}, and {design-moment with rise=12m} at 12 m. A
      high arch catches more wind, and a circle lies ever further from the line of thrust.
    view: curves
    curves: {x: "rise=3:13", y: design-moment}
    sliders: [wind-speed]
  - text: >-
      A low arch has the larger axial force, and a high one the larger moment.
    question: >-
      Is there one best rise?
    answer: >-
      Not for the timber: it uses {utilisation} at {rise} and {utilisation with rise=8m} at 8 m, and only then climbs,
      to {utilisation with rise=12m} at 12 m. So the abutments decide, and they favour about a quarter of the span.
    view: curves
    curves: {x: "rise=3:13", y: utilisation}
    sliders: [height]
  - text: >-
      The abutments can take 300 kN, and every metre of rise adds length, and so timber.
    question: >-
      Find a rise at which an arch 640 mm deep passes with less than 4.5 m³.
    answer: >-
      A rise of 7 m passes with a height of 640 mm. It pushes with {values.thrust with rise=7m height=640mm} and takes
      {volume with rise=7m height=640mm}.
    task: passes, values.thrust < 300 kN, volume < 4.5 m3
    view: curves
    curves: {x: "rise=3:13", y: utilisation}
    settings: {height: 640 mm}
    sliders: [rise]
