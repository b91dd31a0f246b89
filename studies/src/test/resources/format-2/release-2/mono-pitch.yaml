format: 2
title: mono-pitch
notes: ''
model: mono-pitch-beam
lengths: mm
settings:
  low-height: 400 mm
  high-height: 800 mm
  span: 10 m
  width: 160 mm
  bearing-length: 200 mm
  restraint-spacing: 2 m
  dead-load: 2.5 kN/m
  live-load: 4 kN/m
  self-weight: on
  psi2: 0.2
  deflection-limit: 300
  final-deflection-limit: 200
  tables: current
  grade: GL28h
  service-class: 2
  load-duration: medium
  crack-factor: 0.67
  size-factor: off
  factors: code
  material-factor: 1.3
  connection-factor: 1.3
  dead-load-factor: 1.35
  live-load-factor: 1.5
  second-dead-load-factor: 0
  psi0: 0.7
view: curves
curves:
  x: low-height=200 mm:1200 mm
  family: none
  y: all-checks
profiles:
  show: stress
  family: none
map:
  x: low-height=200 mm:1200 mm
  y: high-height=400 mm:2000 mm
  output: utilisation
  colour: size
sensitivity:
  vary:
    - low-height=±20%
    - high-height=±20%
    - span=±20%
    - width=±20%
    - bearing-length=±20%
    - grade=GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c,Kerto-S
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - low-height=200 mm:1200 mm:stock
    - high-height=400 mm:2000 mm:stock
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
drawing: ''
pinned:
  - name: other
    settings:
      restraint-spacing: 0 m
sliders: [low-height, high-height, span, width, bearing-length, grade]
