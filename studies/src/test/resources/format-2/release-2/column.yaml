format: 2
title: column
notes: ''
model: column
lengths: mm
settings:
  height: 280 mm
  width: 160 mm
  buckling-length: 5 m
  weak-buckling-length: 2.5 m
  compression: 150 kN
  moment: 12 kNm
  weak-moment: 2 kNm
  tables: current
  grade: GL24h
  service-class: 2
  load-duration: medium
  crack-factor: 0.67
  size-factor: on
  factors: code
  material-factor: 1.3
  connection-factor: 1.3
  dead-load-factor: 1.35
  live-load-factor: 1.5
  second-dead-load-factor: 0
  psi0: 0.7
view: curves
curves:
  x: height=80 mm:800 mm
  family: none
  y: all-checks
profiles:
  show: ''
  family: none
map:
  x: height=80 mm:800 mm
  y: width=60 mm:400 mm
  output: utilisation
  colour: size
sensitivity:
  vary:
    - height=±20%
    - width=±20%
    - buckling-length=±20%
    - weak-buckling-length=±20%
    - compression=±20%
    - grade=C14,C16,C18,C20,C22,C24,C27,C30,C35,C40,C45,C50,GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c,Kerto-S
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=80 mm:800 mm:stock
    - width=60 mm:400 mm:stock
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
      weak-buckling-length: 0 m
sliders: [height, width, buckling-length, weak-buckling-length, compression, grade]
table:
  columns:
    - heading: Nx
      sets: compression
      unit: kN
      sign: turned
  group-by: Member
