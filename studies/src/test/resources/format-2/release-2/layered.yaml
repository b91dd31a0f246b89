format: 2
title: layered
notes: ''
model: layered-beam
lengths: mm
settings:
  supports: simple
  span: 4 m
  other-span: 3.5 m
  top-width: 120 mm
  top-height: 100 mm
  bottom-width: 120 mm
  bottom-height: 180 mm
  fastener-type: given
  fastener-spacing: 80 mm
  rows: 2
  nail-diameter: 6 mm
  nail-length: 210 mm
  predrilled: no
  rope-effect: code
  slip-rule: code
  slip-modulus: 1500 N/mm
  connector-resistance: 3 kN
  tables: current
  grade: C24
  top-grade: C30
  service-class: 2
  dead-load: 2 kN/m
  live-load: 1.5 kN/m
  load-duration: medium
  self-weight: on
  vibration: 2025
  spacing: 0.6 m
  deck-stiffness: 2.4 kNm2
  damping: 0.01
  floor-width: 4 m
  unit-deflection-limit: 1.5 mm
  velocity-base: 100
  performance-level: IV
  walking-frequency: 2 Hz
  method: gamma
  effective-length-rule: split
  effective-length: 4 m
  supported-layers: bottom
  uplift-modulus: 2000 N/mm
  uplift-resistance: 2.177 kN
  crack-factor: 0.67
  size-factor: off
  factors: code
  material-factor: 1.3
  connection-factor: 1.3
  dead-load-factor: 1.35
  live-load-factor: 1.5
  second-dead-load-factor: 0
  psi0: 0.7
  deflection-limit: 300
  final-deflection-limit: 200
  psi2: 0.3
  joint-creep: on
view: curves
curves:
  x: fastener-spacing=20 mm:300 mm
  family: none
  y: all-checks
profiles:
  show: deflection
  family: none
map:
  x: fastener-spacing=20 mm:300 mm
  y: bottom-height=60 mm:320 mm
  output: utilisation
  colour: size
sensitivity:
  vary:
    - fastener-spacing=±20%
    - bottom-height=±20%
    - span=±20%
    - top-height=±20%
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - fastener-spacing=20 mm:300 mm:stock
    - bottom-height=60 mm:320 mm:stock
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
sliders: [fastener-spacing, bottom-height, nail-diameter, span, top-height]
