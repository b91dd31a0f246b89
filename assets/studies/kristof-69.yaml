format: 3
title: "Krištof, figure 69: jointed straight beam against height (recomputed on fitted sections)"
notes: >-
  A finger joint at the quarter point of an 18 m beam reaches its bending strength at 85, 91 and 97 cm of
  height in the thesis. The width and the loads are fitted to the thesis's results, and the beam's own checks,
  which it leaves out, can ask for more height.
model: spliced-beam
lengths: cm
settings:
  supports: simple
  span: 18 m
  joint-position: 4.5 m
  width: 200 mm
  height: 1000 mm
  tables: legacy
  grade: GL36h
  load-duration: short
  dead-load: 4.5 kN/m
  live-load: 5.5 kN/m
  restraint-spacing: 0 m
  shear-deformation: off
curves:
  x: height=70 cm:110 cm
  family: grade=GL28h,GL32h,GL36h
  y: joint-bending
points:
  - name: Krištof (2012)
    curve: GL36h
    x: height
    y: joint-bending
    values: [[85 cm, 1], [100 cm, 0.708]]
  - name: Krištof (2012)
    curve: GL32h
    x: height
    y: joint-bending
    values: [[91 cm, 1]]
  - name: Krištof (2012)
    curve: GL28h
    x: height
    y: joint-bending
    values: [[97 cm, 1]]
sliders: [height, joint-position, grade, supports]
