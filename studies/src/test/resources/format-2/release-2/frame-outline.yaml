format: 2
title: frame-outline
notes: ''
model: frame-joint
lengths: mm
settings:
  joint: double
  height: 1600 mm
  width: 240 mm
  insert-width: 400 mm
  hinge-height: 800 mm
  geometry: outline
  column-height: 4 m
  column-offset: 0.4 m
  rafter-run: 12.5 m
  rafter-rise: 3.2 m
  frame-span: 21 m
  eaves-height: 4.6 m
  pitch: 14 deg
  column-hinge: same-height
  column-hinge-height: 800 mm
  restraint-spacing: 6 m
  code: eurocode
  tables: current
  grade: GL28h
  din-grade: S13
  service-class: 2
  load-duration: medium
  forces: computed
  spacing: 3.5 m
  roof-load: 0.83 kN/m2
  snow-zone: A2
  altitude: 300 m
  ground-snow: 1.5 kN/m2
  wind-speed: 25 m/s
  terrain: III
  building-length: 42 m
  wind-cases: full
  moment: 436.2 kNm
  column-axial: 147 kN
  rafter-axial: 146.4 kN
  column-shear: 108.1 kN
  rafter-shear: 88.9 kN
  column-mean-axial: 150.9 kN
  rafter-mean-axial: 127.6 kN
  angle-shear-factor: 1.5
  crack-factor: 0.67
  size-factor: off
  factors: code
  material-factor: 1.3
  opening-share: 0.2
  dead-load-factor: 1.35
  live-load-factor: 1.5
  second-dead-load-factor: 0
  psi0: 0.5
  wind-psi0: 0.6
  wind-duration: short
  wall-wind: normal
  deflection-limit: 300
  final-deflection-limit: 200
  psi2: 0
  diagram-case: envelope
view: curves
curves:
  x: height=800 mm:2400 mm
  family: none
  y: all-checks
profiles:
  show: moment
  family: none
map:
  x: height=800 mm:2400 mm
  y: insert-width=0 mm:1200 mm
  output: utilisation
  colour: size
sensitivity:
  vary:
    - height=±20%
    - grade=GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c
    - insert-width=±20%
    - width=±20%
    - spacing=±20%
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=800 mm:2400 mm:stock
    - insert-width=0 mm:1200 mm:stock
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
drawing: frame
pinned:
  - name: other
    settings:
      height: 1400 mm
sliders: [height, grade, insert-width, width, spacing]
