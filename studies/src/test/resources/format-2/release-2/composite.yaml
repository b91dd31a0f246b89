format: 2
title: composite
notes: ''
model: composite-beam
lengths: mm
settings:
  span: 6 m
  slab-width: 600 mm
  slab-height: 70 mm
  web-width: 160 mm
  web-height: 320 mm
  interlayer: 0 mm
  connector: notch
  spacing-rule: given
  fastener-spacing: 500 mm
  spacing-ratio: 1
  layout: even
  connectors: 12
  positions: 0.35/0.8/1.3/2/4/4.7/5.2/5.65
  notch-depth: 20 mm
  notch-length: 160 mm
  notch-width: 160 mm
  notch-end-length: 170 mm
  strut-angle: 0 deg
  dowel-diameter: 16 mm
  dowel-in-timber: 120 mm
  dowel-in-concrete: 50 mm
  dowel-strength: 500 MPa
  concrete-embedment: 3
  slip-modulus: 80000 N/mm
  uls-slip-rule: given
  slip-modulus-uls: 75000 N/mm
  test-load: 100 kN
  test-slip-01: 0.1 mm
  test-slip-04: 0.5 mm
  connector-resistance: 80 kN
  tables: current
  grade: GL24h
  concrete: C30/37
  concrete-modulus: 30000 MPa
  reinforced: yes
  service-class: 2
  creep-coefficient: 2.5
  shrinkage: 0.0004
  dead-load: 2 kN/m
  live-load: 1.8 kN/m
  load-shape: uniform
  load-duration: medium
  self-weight: off
  propped: no
  vibration: 2025
  damping: 0.025
  floor-width: 4 m
  unit-deflection-limit: 1.5 mm
  velocity-base: 100
  performance-level: IV
  walking-frequency: 2 Hz
  method: gamma
  stub-model: 1
  tested-load: 0 kN
  failed-in: timber
  crack-factor: 0.67
  size-factor: off
  factors: code
  material-factor: 1.3
  connection-factor: 1.3
  concrete-factor: 1.5
  dead-load-factor: 1.35
  live-load-factor: 1.5
  second-dead-load-factor: 0
  psi0: 0.7
  deflection-limit: 300
  final-deflection-limit: 200
  psi2: 0.3
view: curves
curves:
  x: web-height=120 mm:600 mm
  family: none
  y: all-checks
profiles:
  show: deflection
  family: none
map:
  x: web-height=120 mm:600 mm
  y: span=2 m:12 m
  output: utilisation
  colour: size
sensitivity:
  vary:
    - web-height=±20%
    - span=±20%
    - fastener-spacing=±20%
    - slab-height=±20%
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - web-height=120 mm:600 mm:stock
    - fastener-spacing=50 mm:1500 mm:stock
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
drawing: section
pinned:
  - name: other
    settings:
      method: exact
sliders: [web-height, span, fastener-spacing, slab-height]
