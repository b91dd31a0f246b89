format: 3
title: "Krištof, figure 65: double joint against height (recomputed on fitted sections)"
notes: >-
  With a 40 cm insert the joint passes from about 109 cm of height in GL36h and 135 cm in GL28h. Like the
  thesis it plots the rafter's side although the column's governs, and the section sizes are fitted to the
  thesis's results.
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
  family: grade=GL28h,GL32h,GL36h
  y: rafter
points:
  - name: Krištof (2012)
    curve: GL36h
    x: height
    y: rafter
    values: [[109 cm, 1], [120 cm, 0.835]]
  - name: Krištof (2012)
    curve: GL28h
    x: height
    y: rafter
    values: [[135 cm, 1]]
sliders: [height, insert-width, width, grade]
