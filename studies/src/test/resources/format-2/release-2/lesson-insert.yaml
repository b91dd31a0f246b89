format: 2
title: 'Lesson: why an insert helps'
notes: A finger joint in a frame's knee is loaded at an angle to the grain, and an insert halves that angle. The
  frame is Krištof's, with fitted section sizes.
model: frame-joint
lengths: cm
settings:
  joint: single
  height: 1450 mm
  width: 280 mm
  insert-width: 400 mm
  hinge-height: 800 mm
  geometry: axes
  column-height: 4 m
  column-offset: 0.325 m
  rafter-run: 12.5 m
  rafter-rise: 3.2 m
  frame-span: 24 m
  eaves-height: 4.8 m
  pitch: 15 deg
  column-hinge: same-height
  column-hinge-height: 800 mm
  restraint-spacing: 0 m
  code: eurocode
  tables: legacy
  grade: GL36h
  din-grade: S13
  service-class: 2
  load-duration: short
  forces: given
  spacing: 3.5 m
  roof-load: 0.83 kN/m2
  snow-zone: A2
  altitude: 300 m
  ground-snow: 1.5 kN/m2
  wind-speed: 25 m/s
  terrain: III
  building-length: 42 m
  wind-cases: across
  moment: 436.2 kNm
  column-axial: 147 kN
  rafter-axial: 146.4 kN
  column-shear: 108.1 kN
  rafter-shear: 88.9 kN
  column-mean-axial: 150.9 kN
  rafter-mean-axial: 127.6 kN
  angle-shear-factor: 1.5
  crack-factor: 0.67
  size-factor: off
  factors: code
  material-factor: 1.3
  opening-share: 0.2
  dead-load-factor: 1.35
  live-load-factor: 1.5
  second-dead-load-factor: 0
  psi0: 0.5
  wind-psi0: 0.6
  wind-duration: short
  wall-wind: horizontal
  deflection-limit: 300
  final-deflection-limit: 200
  psi2: 0
  diagram-case: envelope
view: drawing
curves:
  x: height=900 mm:1800 mm
  family: none
  y: column
profiles:
  show: stress
  family: none
map:
  x: height=800 mm:2400 mm
  y: width=100 mm:320 mm
  output: utilisation
  colour: size
sensitivity:
  vary:
    - height=±20%
    - grade=GL24h,GL28h,GL32h,GL36h,GL24c,GL28c,GL32c,GL36c
    - width=±20%
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=800 mm:2400 mm:stock
    - width=100 mm:320 mm:stock
  minimise: [values.volume]
  target: 1
  allow-rule-breaks: no
  rates:
    timber-cost: 800
    grade-premium: 2
    concrete-cost: 200
    fastener-cost: 0.5
    timber-carbon: 130
    concrete-carbon: 300
    steel-carbon: 2
    joint-cost: 250
drawing: knee
sliders: [joint, height, insert-width]
lesson:
  - text: Column and rafter are glued together along the mitre. The closing moment squeezes the inner corner, and
      that force crosses the joint at right angles.
    question: Does the force run along the grain of the members?
    answer: 'No: it meets the grain at α = {alpha}, half the turn of the outer faces. Wood is several times weaker
      across the grain than along it, so this angle costs strength.'
    sliders: [rafter-rise]
    settings: {}
    view: drawing
  - text: The check multiplies the stresses by the strength along the grain over the strength at α. A flatter roof
      turns the corner more sharply and makes α larger.
    question: By what factor does the angle raise the utilisation of this single joint?
    answer: 'By {angle-factor}: the inner corner has about a third of the strength along the grain. With an insert
      the factor would be {angle-factor with joint=double}.'
    sliders: [rafter-rise]
    settings: {}
    view: curves
    curves:
      x: rafter-rise=1 m:8 m
      family: joint=single,double
      y: values.angle-factor
      difference-from: ''
      difference: absolute
  - text: Now set a wedge of glulam between the members. There are two joints, and the grain turns a little at each.
    question: What becomes of α?
    answer: It halves, from {alpha with joint=single} to {alpha}. In the same section, the utilisation on the column's
      side falls from {column with joint=single} to {column}.
    sliders: [joint, insert-width]
    settings:
      joint: double
    view: drawing
  - text: A stronger joint can be a smaller one. The single joint passes from a height of {limit height column}.
    question: How low may the double joint be?
    answer: '{limit height column with joint=double}, about a quarter less. The price is a second joint to cut and
      press.'
    sliders: [height]
    settings: {}
    view: curves
    curves:
      x: height=900 mm:1800 mm
      family: joint=single,double
      y: column
      difference-from: ''
      difference: absolute
  - text: If an insert helps so much, a wider one might help more. It moves the joints away from the knee, where
      the moment is smaller, but the tapered members are shallower there too.
    question: Does a 120 cm insert beat a 40 cm one?
    answer: Hardly, and not where it counts. The rafter's side goes from {rafter} to {rafter with insert-width=120cm},
      and the governing column's from {column} to {column with insert-width=120cm}. The gain comes from the angle,
      which no width changes.
    sliders: [insert-width, height]
    settings:
      joint: double
    view: curves
    curves:
      x: insert-width=0 mm:1200 mm
      family: none
      y: [column, rafter]
      difference-from: ''
      difference: absolute
  - text: The architect wants a knee less than 125 cm deep.
    question: Find the least height that passes. You may choose the joint.
    answer: 'Only an insert will do: the double joint passes from {limit height with joint=double}, and the single
      one from {limit height}.'
    task: passes, height < 125 cm, least height
    sliders: [height, joint]
    settings: {}
    view: curves
    curves:
      x: height=900 mm:1800 mm
      family: none
      y: utilisation
      difference-from: ''
      difference: absolute
    style:
      hide: [limit-labels]
