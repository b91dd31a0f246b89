format: 3
title: "Krištof: large finger joints, the chapter (recomputed on fitted sections)"
notes: >-
  The tests, the drawings and the parametric study of Krištof's thesis (2012), in his order. The copy that was used
  does not show the section sizes, so they are fitted to its results and every figure is recomputed; the marks are
  the figures that he prints.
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
figures:
  - from: corner-tests
  - name: kristof-38
    from: kristof-65
    title: "Krištof, figure 38: the frame (fitted sections)"
    caption: >-
      The half frame with its axes.
    view: drawing
    drawing: frame
  - name: kristof-39
    from: kristof-65
    title: "Krištof, figure 39: column and rafter (fitted sections)"
    caption: >-
      Each member as the calculation takes it, from its hinge to the knee, with the section that is checked at the
      joint.
    view: drawing
    drawing: members
  - name: kristof-40
    from: kristof-65
    title: "Krištof, figure 40: the double joint (fitted sections)"
    caption: >-
      The knee with an insert, which halves the angle α between force and grain.
    view: drawing
    drawing: knee
  - name: kristof-41
    from: kristof-64
    title: "Krištof, figure 41: the single joint (fitted sections)"
    caption: >-
      The knee with one joint along the mitre.
    view: drawing
    drawing: knee
  - from: kristof-64
  - from: kristof-65
  - from: kristof-66
  - from: kristof-67
  - from: kristof-67-map
  - from: kristof-68
  - from: kristof-69
  - from: eurocode-vs-din
