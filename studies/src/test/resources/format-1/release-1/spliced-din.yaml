format: 1
title: Finger-jointed straight beam
notes: ''
model: spliced-beam
lengths: mm
settings:
  supports: simple
  span: 18 m
  joint-position: 4.5 m
  width: 200 mm
  height: 1120 mm
  code: din1052
  tables: current
  grade: GL28h
  din-grade: S13
  service-class: 2
  load-duration: medium
  forces: computed
  dead-load: 4.5 kN/m
  live-load: 4 kN/m
  self-weight: off
  moment: 430 kNm
  shear-force: 65 kN
  axial-force: 0 kN
  crack-factor: 0.67
  size-factor: off
  factors: code
  material-factor: 1.3
  dead-load-factor: 1.35
  live-load-factor: 1.5
  deflection-limit: 300
  final-deflection-limit: 200
  psi2: 0.3
view: curves
curves:
  x: height=400 mm:2000 mm
  family: none
  y: all-checks
profiles:
  show: utilisation
  family: none
map:
  x: height=400 mm:2000 mm
  y: joint-position=0 m:18 m
  output: utilisation
  colour: size
sensitivity:
  vary:
    - height=±20%
    - joint-position=±20%
    - span=±20%
    - width=±20%
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=400 mm:2000 mm:stock
    - width=80 mm:300 mm:stock
  minimise: [values.volume]
  allow-rule-breaks: no
  rates:
    timber-cost: 800
    grade-premium: 2
    concrete-cost: 200
    fastener-cost: 0.5
    timber-carbon: 130
    concrete-carbon: 300
    steel-carbon: 2
drawing: beam
pinned:
  - name: Other
    settings:
      forces: given
sliders: [height, grade, joint-position, span, width]
