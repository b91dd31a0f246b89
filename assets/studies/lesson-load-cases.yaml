format: 3
title: "Lesson: which load case governs the frame"
notes: >-
  Krištof designs the single joint for uneven snow, but full snow is worse and the joint then fails. The
  section sizes are fitted to the thesis's results, and weigh a little more than its own.
model: frame-joint
lengths: cm
settings:
  joint: single
  height: 1450 mm
  width: 280 mm
  column-offset: 0.325 m
  hinge-height: 800 mm
  column-height: 4 m
  rafter-run: 12.5 m
  rafter-rise: 3.2 m
  tables: legacy
  grade: GL36h
  load-duration: short
  forces: computed
  spacing: 3.5 m
  roof-load: 0.83 kN/m2
  snow-zone: A2
  altitude: 300 m
  wind-speed: 25 m/s
  terrain: III
  wind-cases: across
  wall-wind: horizontal
  restraint-spacing: 0 m
view: drawing
drawing: loads
curves:
  x: spacing=1.5 m:6 m
  y: column
sliders: [spacing, altitude, wind-speed, height]
lesson:
  - text: >-
      A three-hinged frame carries its roof, snow and wind. Each bends the knee, where the finger joint is.
    question: >-
      Which of the three bends it least?
    answer: >-
      Wind on the walls, with {wall-wind-moment}. Dead load gives {dead-moment} and full snow {snow-moment}, all
      before load factors.
    sliders: [spacing, wind-speed]
    view: curves
    curves:
      x: spacing=1.5 m:6 m
      y: [dead-moment, snow-moment, wall-wind-moment]
  - text: >-
      Snow can lie on the whole roof, or be halved on one side. Uneven load is often the worse case for an arch.
    question: >-
      Which is worse for this knee?
    answer: >-
      Full snow, with {snow-moment} against {uneven-snow-moment}. The knee's moment comes from the thrust at the
      foot, and load anywhere on the roof adds to that.
    sliders: [altitude]
    view: curves
    curves:
      x: altitude=0 m:1000 m
      y: [snow-moment, uneven-snow-moment]
  - text: >-
      The thesis takes its design moment, 436 kNm, from the combination with uneven snow. Enter its forces as
      given.
    question: >-
      Does the single joint pass for them?
    answer: >-
      Yes: the column's side governs with {column}. The thesis's own dead and full snow moments, though, add up to
      1.35 × 168.92 + 1.5 × 178.52 = 496 kNm, which gives {column with moment=496}.
    sliders: [moment]
    settings: {forces: given, moment: 436.2 kNm}
    view: curves
    curves:
      x: moment=300 kNm:600 kNm
      y: [column, rafter]
  - text: >-
      Now let every combination of EN 1990 act: full and uneven snow, wind from either side, each leading in turn.
    question: >-
      Does the joint still pass, and is wind to blame if not?
    answer: >-
      It fails with {column}, under {design-moment}. With no wind at all it still fails, with {column with
      wind-speed=0}: full snow governs, and wind only adds a little.
    sliders: [wind-speed, altitude]
    view: curves
    curves:
      x: wind-speed=0 m/s:30 m/s
      y: [column, rafter]
  - text: >-
      The joint has to be mended for the load case that was missed.
    question: >-
      What would make it pass?
    answer: >-
      A height of {limit height} instead of {height}, or frames {limit spacing} apart instead of {spacing}. An
      insert does more than either, and gives {utilisation with joint=double}.
    sliders: [height, spacing]
    view: curves
    curves:
      x: height=100 cm:200 cm
      family: joint=single,double
      y: utilisation
  - text: >-
      The frames are already made, with single joints, but not yet erected.
    question: >-
      Find the greatest spacing at which they pass.
    answer: >-
      {limit spacing}. The roof, the snow and the wind all grow with the spacing, and only the frame's own
      weight does not.
    task: passes, greatest spacing
    sliders: [spacing]
    view: curves
    curves:
      x: spacing=2 m:5 m
      y: utilisation
