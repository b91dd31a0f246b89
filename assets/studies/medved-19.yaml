format: 3
title: "Medved, figure 19: deflection of the simple beam"
notes: >-
  The nonlinear analysis of the nailed 4 m beam gives 8.85 mm at midspan under service load. Medved finds 8.9
  mm by the γ method.
model: layered-beam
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
  method: nonlinear
  deflection-limit: 400
view: profiles
profiles:
  show: deflection
curves:
  x: fastener-spacing=30 mm:120 mm
  y: values.deflection
points:
  - name: Medved (2009), γ method
    x: fastener-spacing
    y: values.deflection
    values: [[60 mm, 8.9 mm]]
sliders: [fastener-spacing, live-load, span, slip-modulus]
