format: 2
title: tapered
notes: ''
language: de
model: tapered-beam
lengths: mm
settings:
  end-height: 960 mm
  slope: 3.3 deg
  width: 200 mm
  length: 26 m
  span: 24 m
  bearing-length: 400 mm
  restraint-spacing: 2 m
  lamella-thickness: 40 mm
  tables: current
  grade: GL28h
  service-class: 2
  load-duration: short
  spacing: 4 m
  roof-load: 1 kN/m2
  self-weight: on
  snow-zone: D2
  altitude: 300 m
  ground-snow: 1.5 kN/m2
  wind-pressure: 0.6 kN/m2
  wind-suction: 0.9 kN/m2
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
view: curves
curves:
  x: end-height=400 mm:1400 mm
  family: none
  y: all-checks
profiles:
  show: stress
  family: none
map:
  x: end-height=400 mm:1400 mm
  y: slope=1 deg:10 deg
  output: utilisation
  colour: size
sensitivity:
  vary:
    - end-height=±20%
    - grade=GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c
    - slope=±20%
    - spacing=±20%
    - width=±20%
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - end-height=400 mm:1400 mm:stock
    - width=100 mm:300 mm:stock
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
      load-position: restraints
      shear-depth: support
sliders: [end-height, grade, slope, spacing, width]
report:
  project: Halle 3
  author: A. Novak
  revision: B
