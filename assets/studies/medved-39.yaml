format: 3
title: "Medved, figure 39: stress over the inner support"
notes: >-
  Over the support the code's l* = 0.8 ℓ₂ gives 11.5 MPa where the nonlinear analysis gives 14.3 MPa, which is
  unsafe. The distance between the zero moments, 2.84 m, comes much closer with 13.4 MPa.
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
  show: support-stress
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
  y: support-edge-stress
points:
  - name: Medved (2009), γ method
    curve: γ, l* = 0.8 ℓ₂
    x: fastener-spacing
    y: support-edge-stress
    values: [[50 mm, 11.53 MPa]]
  - name: Medved (2009), γ method
    curve: γ, l* = 2.84 m
    x: fastener-spacing
    y: support-edge-stress
    values: [[50 mm, 13.40 MPa]]
sliders: [fastener-spacing, live-load, span, other-span]
