format: 2
title: own-sheet
notes: ''
model: own-sheet.calc
sheet: |
  title: Floor joist
  source: EN 1995-1-1
  unchecked: Bearing and vibration.
  use timber: C24

  ## Geometry
  input span: l = 4 m | Span | 2:8
  input height: h = 220 mm | Height | 100:300 step 20
  input width: b = 80 mm | Width
  choice supports: simple, cantilever | Supports

  ## Loads
  input dead-load: g = 0.6 kN/m | Dead load | 0:5
  input live-load: q = 1.2 kN/m | Live load | 0:5

  ## Bending
  q_d [kN/m] = design(g, q) | Design load | EN 1990 (6.10)
  value design-moment: M_d [kNm] = q_d * l^2 / if(supports == simple, 8, 2) | Design moment
  sigma_m,d = 6 * M_d / (b * h^2) | Bending stress    # shown as σ, in MPa
  check bending: σ_m,d / f_m,d | Bending | EN 1995-1-1 (6.11)
  rule: h / b <= 8 | The joist is too slender to stand unbraced.
  valid: l >= 2 * h | Beam theory needs a span of twice the height.
  profile moment: M [kNm] = q_d * x * (l - x) / 2 | Moment of the simple beam | x = 0:l
sheet-draft: |
  input span: l = 4 m
  check bending: l /
lengths: mm
settings:
  span: 4.5 m
  height: 220 mm
  width: 80 mm
  supports: simple
  dead-load: 0.6 kN/m
  live-load: 1.2 kN/m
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
  x: span=2 m:8 m
  family: none
  y: all-checks
profiles:
  show: moment
  family: none
map:
  x: span=2 m:8 m
  y: height=100 mm:300 mm
  output: utilisation
  colour: size
sensitivity:
  vary:
    - span=±20%
    - height=±20%
    - width=±20%
    - dead-load=±20%
    - live-load=±20%
    - grade=C14,C16,C18,C20,C22,C24,C27,C30,C35,C40,C45,C50,GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c,Kerto-S
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=100 mm:300 mm:stock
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
      height: 260 mm
sliders: [span, height, width, dead-load, live-load, grade]
