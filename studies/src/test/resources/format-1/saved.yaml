format: 1
title: 'Every section: a saved study'
notes: "Two lines,\nthe second with č."
model: layered-beam
lengths: cm
strength-classes:
  - class: Larch 1
    family: solid
    fm: 27.5 MPa
    ft0: 16.5 MPa
    ft90: 0.4 MPa
    fc0: 22 MPa
    fc90: 2.6 MPa
    fv: 4 MPa
    E0mean: 11500 MPa
    E005: 7700 MPa
    Gmean: 720 MPa
    rho_k: 370 kg/m3
    rho_mean: 407.00000000000006 kg/m3
settings:
  supports: simple
  span: 4.2 m
  other-span: 3.5 m
  top-width: 120 mm
  top-height: 100 mm
  bottom-width: 120 mm
  bottom-height: 180 mm
  fastener-spacing: 80 mm
  rows: 2
  nail-diameter: 6 mm
  nail-length: 210 mm
  predrilled: no
  slip-rule: code
  slip-modulus: 1500 N/mm
  rope-effect: code
  tables: current
  grade: Larch 1
  service-class: 2
  dead-load: 2 kN/m
  live-load: 1.5 kN/m
  load-duration: medium
  self-weight: off
  method: gamma
  effective-length-rule: split
  effective-length: 4 m
  supported-layers: bottom
  uplift-modulus: 2000 N/mm
  uplift-resistance: 2.177 kN
  crack-factor: 0.67
  size-factor: off
  factors: code
  material-factor: 1.3
  connection-factor: 1.3
  dead-load-factor: 1.35
  live-load-factor: 1.5
  deflection-limit: 300
  final-deflection-limit: 200
  psi2: 0.3
  joint-creep: on
view: map
curves:
  x: fastener-spacing=40 mm:200 mm:9
  variants:
    - name: γ
      settings:
        method: gamma
    - name: exact
      settings:
        method: exact
  y: values.deflection
  difference-from: γ
  difference: percent
profiles:
  show: slip
  family: rows=1/2
map:
  x: span=3 m:6 m
  y: bottom-height=100 mm:300 mm
  output: utilisation
  colour: governing-check
sensitivity:
  vary:
    - span=±10%
    - grade=C24,Larch 1
    - live-load=0.5 kN/m:4 kN/m:log
  output: utilisation
  method: sobol
  samples: 256
optimise:
  vary:
    - bottom-height=100 mm:300 mm:stock
  minimise: [cost, values.depth]
  allow-rule-breaks: yes
  rates:
    timber-cost: 950
    grade-premium: 2
    concrete-cost: 200
    fastener-cost: 0.5
    timber-carbon: 130
    concrete-carbon: 300
    steel-carbon: 2
drawing: nailing
points:
  - name: Tests
    x: fastener-spacing
    y: values.deflection
    values:
      - [80 mm, 9.5 mm, "B1"]
pinned:
  - name: Longer
    settings:
      span: 5 m
sliders: [span, rows]
lesson:
  - text: Add a row.
    question: What governs?
    answer: The {governing}.
    settings:
      rows: 3
    view: curves
    curves:
      x: fastener-spacing=40 mm:200 mm:9
      family: none
      y: all-checks
      difference-from: ''
      difference: percent
