format: 2
title: "Medved: simple beam against nail spacing"
notes: >-
  Wider spacing softens the joint and loads each nail more, and the nails fail long before the timber does.
  Medved's beam has two rows at 6 cm, where she finds the nails 86 % used.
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
    y: fastener
    values: [[6 cm, 0.86]]
sliders: [fastener-spacing, rows, span, live-load]
