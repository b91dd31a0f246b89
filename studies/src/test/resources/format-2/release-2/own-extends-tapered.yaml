format: 2
title: own-extends-tapered
notes: ''
model: own-extends-tapered.calc
sheet: |
  extend: tapered-beam
  input ratio: n = 25 | Span over end height | 15:40
  set length = {span} + 2 [m]
  set end-height = {span} / n
  value price: P = {volume} / [m3] * 800 | Price in euros
  check headroom: {depth} / 1.8 [m] | Overall depth
lengths: mm
settings:
  slope: 3.3 deg
  width: 200 mm
  span: 20 m
  bearing-length: 400 mm
  restraint-spacing: 2 m
  lamella-thickness: 40 mm
  tables: current
  grade: GL28h
  service-class: 2
  load-duration: medium
  spacing: 4 m
  roof-load: 1 kN/m2
  self-weight: on
  snow-zone: A2
  altitude: 300 m
  ground-snow: 1.5 kN/m2
  wind-pressure: 0 kN/m2
  wind-suction: 0 kN/m2
  apex-relief: off
  load-position: top-edge
  shear-depth: end
  crack-factor: 0.67
  size-factor: off
  factors: code
  material-factor: 1.3
  dead-load-factor: 1.35
  live-load-factor: 1.5
  second-dead-load-factor: 0
  psi0: 0.5
  wind-psi0: 0.6
  wind-duration: short
  deflection-limit: 300
  final-deflection-limit: 200
  psi2: 0
  ratio: 25
view: curves
curves:
  x: slope=1 deg:10 deg
  family: none
  y: all-checks
profiles:
  show: stress
  family: none
map:
  x: slope=1 deg:10 deg
  y: spacing=1 m:8 m
  output: utilisation
  colour: size
sensitivity:
  vary:
    - grade=GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c
    - slope=±20%
    - spacing=±20%
    - width=±20%
    - ratio=±20%
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - width=100 mm:300 mm:stock
    - bearing-length=100 mm:600 mm:stock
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
      ratio: 22
sliders: [grade, slope, spacing, width, ratio]
