format: 3
title: "Medved, figure 37: deflection of two spans"
notes: >-
  The nonlinear deflection, 12.3 mm, lies between those of the γ method with l* = 0.8 ℓ₂ and l* = 2.84 m, and
  much nearer the first. Medved's figures for the two are 11.9 and 15.9 mm.
model: layered-beam
settings:
  supports: two-span
  span: 5 m
  other-span: 6 m
  top-width: 160 mm
  top-height: 160 mm
  bottom-width: 160 mm
  bottom-height: 160 mm
  fastener-spacing: 50 mm
  rows: 2
  nail-diameter: 8 mm
  nail-length: 280 mm
  slip-rule: given
  slip-modulus: 3432 N/mm
  rope-effect: full
  tables: legacy
  grade: C30
  dead-load: 3 kN/m
  live-load: 2 kN/m
  effective-length-rule: code
  crack-factor: 1
  joint-creep: off
  deflection-limit: 400
  uplift-resistance: 2.133 kN
view: profiles
profiles:
  show: deflection
  variants:
    - name: γ, l* = 0.8 ℓ₂
      settings: {method: gamma, effective-length-rule: code}
    - name: γ, l* = 2.84 m
      settings: {method: gamma, effective-length-rule: given, effective-length: 2.84 m}
    - name: nonlinear
      settings: {method: nonlinear}
curves:
  x: fastener-spacing=30 mm:120 mm
  variants:
    - name: γ, l* = 0.8 ℓ₂
      settings: {method: gamma, effective-length-rule: code}
    - name: γ, l* = 2.84 m
      settings: {method: gamma, effective-length-rule: given, effective-length: 2.84 m}
    - name: nonlinear
      settings: {method: nonlinear}
  y: values.deflection
points:
  - name: Medved (2009), γ method
    curve: γ, l* = 0.8 ℓ₂
    x: fastener-spacing
    y: values.deflection
    values: [[50 mm, 11.9 mm]]
  - name: Medved (2009), γ method
    curve: γ, l* = 2.84 m
    x: fastener-spacing
    y: values.deflection
    values: [[50 mm, 15.9 mm]]
sliders: [fastener-spacing, live-load, span, other-span]
