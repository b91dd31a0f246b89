format: 2
title: joist-lvl
notes: ''
model: joist
lengths: mm
settings:
  height: 600 mm
  span: 8 m
  width: 75 mm
  bearing-length: 100 mm
  buckling-length: 3 m
  dead-load: 2.3 kN/m
  live-load: 4.7 kN/m
  psi2: 0.3
  self-weight: off
  notch-depth: 0 mm
  notch-distance: 100 mm
  shear-deformation: on
  deflection-limit: 300
  final-deflection-limit: 200
  vibration: off
  deck-stiffness: 2.4 kNm2
  damping: 0.01
  floor-width: 4 m
  unit-deflection-limit: 1.5 mm
  velocity-base: 100
  performance-level: IV
  walking-frequency: 2 Hz
  spacing: 0.6 m
  fire-time: 0 min
  tables: current
  grade: Kerto-S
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
  x: height=100 mm:600 mm
  family: none
  y: all-checks
profiles:
  show: moment
  family: none
map:
  x: height=100 mm:600 mm
  y: span=2 m:10 m
  output: utilisation
  colour: size
sensitivity:
  vary:
    - height=±20%
    - span=±20%
    - width=±20%
    - bearing-length=±20%
    - buckling-length=±20%
    - grade=C14,C16,C18,C20,C22,C24,C27,C30,C35,C40,C45,C50,GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c,Kerto-S
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=100 mm:600 mm:stock
    - width=40 mm:240 mm:stock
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
      height: 400 mm
sliders: [height, span, width, bearing-length, buckling-length, grade]
