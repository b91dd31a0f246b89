format: 3
title: "Eurocode 5 against DIN 1052: double joint (recomputed on fitted sections)"
notes: >-
  The permissible stresses of DIN 1052 with unfactored forces allow a lower joint than Eurocode 5 does with
  design forces. Like Krištof's figures it plots the rafter's side although the column's governs, and the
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
  din-grade: S13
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
  x: height=80 cm:160 cm
  variants:
    - name: Eurocode 5
      settings: {code: eurocode}
    - name: DIN 1052
      settings: {code: din1052, moment: 310 kNm, column-axial: 103.79 kN, rafter-axial: 103.5 kN, column-shear: 76.91 kN,
        rafter-shear: 63.44 kN, column-mean-axial: 106.5 kN, rafter-mean-axial: 90.2 kN}
  y: rafter
points:
  - name: Krištof (2012)
    curve: Eurocode 5
    x: height
    y: rafter
    values: [[120 cm, 0.835]]
  - name: Krištof (2012)
    curve: DIN 1052
    x: height
    y: rafter
    values: [[120 cm, 0.710]]
sliders: [height, width, insert-width, grade]
