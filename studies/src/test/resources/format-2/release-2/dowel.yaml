format: 2
title: dowel
notes: ''
model: dowel-joint
lengths: mm
settings:
  dowel-diameter: 12 mm
  per-row: 5
  rows: 2
  dowel-strength: 360 MPa
  side-thickness: 45 mm
  middle-thickness: 90 mm
  force: 45 kN
  fastener-spacing: 100 mm
  row-spacing: 60 mm
  end-distance: 140 mm
  edge-distance: 60 mm
  tables: current
  grade: C24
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
  x: dowel-diameter=6 mm:30 mm
  family: none
  y: all-checks
profiles:
  show: ''
  family: none
map:
  x: dowel-diameter=6 mm:30 mm
  y: per-row=1:12
  output: utilisation
  colour: size
sensitivity:
  vary:
    - dowel-diameter=±20%
    - per-row=±20%
    - rows=±20%
    - dowel-strength=±20%
    - side-thickness=±20%
    - grade=C14,C16,C18,C20,C22,C24,C27,C30,C35,C40,C45,C50,GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c,Kerto-S
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - dowel-diameter=6 mm:30 mm:stock
    - side-thickness=20 mm:160 mm:stock
  minimise: [utilisation]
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
      rows: 3
sliders: [dowel-diameter, per-row, rows, dowel-strength, side-thickness, grade]
