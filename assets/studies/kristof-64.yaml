format: 3
title: "Krištof, figure 64: single joint against height (recomputed on fitted sections)"
notes: >-
  A single finger joint in the knee needs about 30 cm more height in GL28h than in GL36h; the thesis reads the
  limits as 160 and 133 cm. Like the thesis it plots the rafter's side although the column's governs, and the
  section sizes are fitted to the thesis's results.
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
  x: height=100 cm:200 cm
  family: grade=GL28h,GL32h,GL36h
  y: rafter
points:
  - name: Krištof (2012)
    curve: GL36h
    x: height
    y: rafter
    values: [[133 cm, 1], [145 cm, 0.839]]
  - name: Krištof (2012)
    curve: GL28h
    x: height
    y: rafter
    values: [[160 cm, 1]]
sliders: [height, width, grade, moment]
