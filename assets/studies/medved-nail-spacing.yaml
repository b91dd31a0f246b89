format: 3
title: "Medved: simple beam against nail spacing"
notes: >-
  Wider spacing softens the joint and loads each nail more. The nails fail first, then the deflection passes
  Medved's limit of l/400, while the timber keeps its reserve. Her beam has two rows at 6 cm, and the marks are the
  utilisations that she prints.
model: layered-beam
lengths: cm
settings:
  supports: simple
  span: 4 m
  top-width: 120 mm
  top-height: 140 mm
  bottom-width: 120 mm
  bottom-height: 140 mm
  fastener-spacing: 60 mm
  rows: 2
  nail-diameter: 7 mm
  nail-length: 210 mm
  slip-rule: given
  slip-modulus: 3003 N/mm
  rope-effect: full
  tables: legacy
  grade: C30
  dead-load: 3 kN/m
  live-load: 2 kN/m
  effective-length-rule: code
  crack-factor: 1
  joint-creep: off
  deflection-limit: 400
curves:
  x: fastener-spacing=3 cm:20 cm
  y: [bending, shear, fastener, deflection, final-deflection]
map:
  x: fastener-spacing=3 cm:20 cm
  y: span=2 m:6 m
  colour: governing-check
points:
  - name: Medved (2009)
    x: fastener-spacing
    y: bending
    values: [[6 cm, 0.58]]
  - name: Medved (2009)
    x: fastener-spacing
    y: shear
    values: [[6 cm, 0.31]]
  - name: Medved (2009)
    x: fastener-spacing
    y: fastener
    values: [[6 cm, 0.86]]
  - name: Medved (2009)
    x: fastener-spacing
    y: deflection
    values: [[6 cm, 0.89]]
  - name: Medved (2009)
    x: fastener-spacing
    y: final-deflection
    values: [[6 cm, 0.70]]
style: {hide: [rule-shading]}
sliders: [fastener-spacing, rows, span, live-load]
