format: 3
title: "Medved, figure 38: stress in the longer span"
notes: >-
  In the span the code's l* = 0.8 ℓ₂ meets the nonlinear edge stress within 1 %. The short l* = 2.84 m reads it
  15 % too high.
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
  show: span-stress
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
  y: span-edge-stress
points:
  - name: Medved (2009), γ method
    curve: γ, l* = 0.8 ℓ₂
    x: fastener-spacing
    y: span-edge-stress
    values: [[50 mm, 8.97 MPa]]
sliders: [fastener-spacing, live-load, span, other-span]
