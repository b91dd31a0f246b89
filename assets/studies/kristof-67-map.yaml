format: 3
title: "Krištof, figure 67 as a map: height and insert width (recomputed on fitted sections)"
notes: >-
  The contours run almost parallel to the insert's axis, so the height decides and the insert's width hardly
  does. Like the thesis it plots the rafter's side although the column's governs, and the section sizes are
  fitted to the thesis's results.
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
view: map
curves:
  x: height=90 cm:180 cm
  family: insert-width=0/40/80/120 cm
  y: rafter
map:
  x: height=90 cm:180 cm
  y: insert-width=0 cm:120 cm
  output: rafter
sliders: [height, insert-width, grade]
