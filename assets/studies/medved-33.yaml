format: 3
title: "Medved, figure 33: deflection, γ against nonlinear"
notes: >-
  On a simple beam of two equal layers the γ method and the nonlinear analysis give deflections within 1 % of
  each other. Medved's figure by the γ method is 8.9 mm.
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
    values: [[60 mm, 8.9 mm]]
sliders: [fastener-spacing, live-load, span, slip-modulus]
