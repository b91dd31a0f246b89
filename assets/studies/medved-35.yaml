format: 3
title: "Medved, figure 35: deflection of the T beam, γ against nonlinear"
notes: >-
  With a wide top layer the two methods still give deflections within 1 % of each other. Medved's figure by
  the γ method is 9.8 mm.
model: layered-beam
settings:
  supports: simple
  span: 4 m
  top-width: 200 mm
  top-height: 100 mm
  bottom-width: 100 mm
  bottom-height: 160 mm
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
view: profiles
profiles:
  show: deflection
  family: method=gamma,nonlinear
curves:
  x: fastener-spacing=30 mm:120 mm
  family: method=gamma,nonlinear
  y: values.deflection
points:
  - name: Medved (2009), γ method
    curve: γ method
    x: fastener-spacing
    y: values.deflection
    values: [[60 mm, 9.8 mm]]
sliders: [fastener-spacing, live-load, span, slip-modulus]
