format: 2
title: spliced
notes: ''
model: spliced-beam
lengths: mm
settings:
  supports: simple
  span: 18 m
  joint-position: 4.5 m
  width: 200 mm
  height: 1120 mm
  restraint-spacing: 4 m
  code: eurocode
  tables: current
  grade: GL28h
  din-grade: S13
  service-class: 2
  load-duration: long
  forces: computed
  dead-load: 4.5 kN/m
  live-load: 5.5 kN/m
  self-weight: off
  moment: 430 kNm
  shear-force: 65 kN
  axial-force: -120 kN
  crack-factor: 0.67
  size-factor: off
  factors: de
  material-factor: 1.3
  dead-load-factor: 1.35
  live-load-factor: 1.5
  second-dead-load-factor: 0
  psi0: 0.7
  deflection-limit: 300
  final-deflection-limit: 200
  psi2: 0.3
  shear-deformation: on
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
    - grade=GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c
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
  target: 1
  allow-rule-breaks: no
  rates:
    timber-cost: 800
    grade-premium: 2
    concrete-cost: 200
    fastener-cost: 0.5
    timber-carbon: 130
    concrete-carbon: 300
    steel-carbon: 2
    joint-cost: 250
drawing: beam
pinned:
  - name: other
    settings:
      service-class: 1
sliders: [height, grade, joint-position, span, width]
