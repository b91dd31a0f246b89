format: 2
title: own-extends-curved
notes: ''
model: own-extends-curved.calc
sheet: |
  extend: curved-beam
  value price: P = {volume} / [m3] * 900 | Price in euros
lengths: mm
settings:
  height: 1440 mm
  inner-radius: 24 m
  span: 18 m
  width: 140 mm
  slope: 8 deg
  lamella-thickness: 40 mm
  dead-load: 4 kN/m
  live-load: 6 kN/m
  self-weight: off
  psi2: 0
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
  x: height=400 mm:2400 mm
  family: none
  y: all-checks
profiles:
  show: moment
  family: none
map:
  x: height=400 mm:2400 mm
  y: inner-radius=4 m:50 m
  output: utilisation
  colour: size
sensitivity:
  vary:
    - height=±20%
    - inner-radius=±20%
    - span=±20%
    - width=±20%
    - slope=±20%
    - grade=GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=400 mm:2400 mm:stock
    - width=100 mm:280 mm:stock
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
      height: 1200 mm
sliders: [height, inner-radius, span, width, slope, grade]
