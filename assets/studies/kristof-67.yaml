format: 3
title: "Krištof, figure 67: height, grade and insert width (recomputed on fitted sections)"
notes: >-
  The grade and the height move the utilisation far, and the insert's width hardly at all: the three curves of each
  grade lie close together. Like the thesis it plots the rafter's side although the column's governs, and the
  section sizes are fitted to the thesis's results.
model: frame-joint
lengths: cm
settings:
  joint: double
  height: 1200 mm
  width: 240 mm
  insert-width: 400 mm
  column-offset: 0.3 m
  hinge-height: 800 mm
  column-height: 4 m
  rafter-run: 12.5 m
  rafter-rise: 3.2 m
  tables: legacy
  grade: GL36h
  load-duration: short
  forces: given
  moment: 436.2 kNm
  column-axial: 147 kN
  rafter-axial: 146.4 kN
  column-shear: 108.1 kN
  rafter-shear: 88.9 kN
  column-mean-axial: 150.9 kN
  rafter-mean-axial: 127.6 kN
  wind-cases: across
  wall-wind: horizontal
  restraint-spacing: 0 m
curves:
  x: height=90 cm:180 cm
  variants:
    - {name: "GL28h, a = 0 cm", settings: {grade: GL28h, insert-width: 0 cm}}
    - {name: "GL28h, a = 40 cm", settings: {grade: GL28h, insert-width: 40 cm}}
    - {name: "GL28h, a = 120 cm", settings: {grade: GL28h, insert-width: 120 cm}}
    - {name: "GL32h, a = 0 cm", settings: {grade: GL32h, insert-width: 0 cm}}
    - {name: "GL32h, a = 40 cm", settings: {grade: GL32h, insert-width: 40 cm}}
    - {name: "GL32h, a = 120 cm", settings: {grade: GL32h, insert-width: 120 cm}}
    - {name: "GL36h, a = 0 cm", settings: {grade: GL36h, insert-width: 0 cm}}
    - {name: "GL36h, a = 40 cm", settings: {grade: GL36h, insert-width: 40 cm}}
    - {name: "GL36h, a = 120 cm", settings: {grade: GL36h, insert-width: 120 cm}}
  y: rafter
map:
  x: height=90 cm:180 cm
  y: insert-width=0 cm:120 cm
  output: rafter
style:
  hide: [limit-labels, current-design, rule-shading]
  legend: right
  curves:
    - {of: "GL28h, a = 0 cm", colour: orange, dash: dotted}
    - {of: "GL28h, a = 40 cm", colour: orange, dash: solid}
    - {of: "GL28h, a = 120 cm", colour: orange, dash: long-dash}
    - {of: "GL32h, a = 0 cm", colour: blue, dash: dotted}
    - {of: "GL32h, a = 40 cm", colour: blue, dash: solid}
    - {of: "GL32h, a = 120 cm", colour: blue, dash: long-dash}
    - {of: "GL36h, a = 0 cm", colour: green, dash: dotted}
    - {of: "GL36h, a = 40 cm", colour: green, dash: solid}
    - {of: "GL36h, a = 120 cm", colour: green, dash: long-dash}
points:
  - name: Krištof (2012)
    curve: GL36h, a = 40 cm
    x: height
    y: rafter
    values: [[109 cm, 1], [120 cm, 0.835]]
  - name: Krištof (2012)
    curve: GL28h, a = 40 cm
    x: height
    y: rafter
    values: [[135 cm, 1]]
sliders: [height, insert-width, grade]
