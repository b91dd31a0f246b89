format: 3
title: "Krištof, figure 68: single against double joint (recomputed on fitted sections)"
notes: >-
  An insert halves the angle to the grain, so on the same frame a double joint passes with over 20 % less
  height, and still with less when it is 4 cm narrower. Like the thesis it plots the rafter's side although
  the column's governs, and the section sizes are fitted to the thesis's results.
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
  insert-width: 400 mm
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
    - name: single joint, 28 cm wide
      settings: {joint: single, width: 280 mm, column-offset: 0.325 m}
    - name: double joint, 28 cm wide
      settings: {joint: double, width: 280 mm, column-offset: 0.325 m}
    - name: double joint, 24 cm wide
      settings: {joint: double, width: 240 mm, column-offset: 0.3 m}
  y: rafter
points:
  - name: Krištof (2012)
    curve: single joint, 28 cm wide
    x: height
    y: rafter
    values: [[133 cm, 1]]
  - name: Krištof (2012)
    curve: double joint, 24 cm wide
    x: height
    y: rafter
    values: [[109 cm, 1]]
sliders: [height, insert-width, grade]
