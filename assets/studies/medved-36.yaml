format: 3
title: "Medved, figure 36: midspan stress in the T beam, γ against nonlinear"
notes: >-
  The narrow bottom layer takes the largest stress, and the two methods agree on it. Medved's figure by the γ
  method is 12.98 MPa.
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
  show: span-stress
  family: method=gamma,nonlinear
curves:
  x: fastener-spacing=30 mm:120 mm
  family: method=gamma,nonlinear
  y: span-edge-stress
points:
  - name: Medved (2009), γ method
    curve: γ method
    x: fastener-spacing
    y: span-edge-stress
    values: [[60 mm, 12.98 MPa]]
sliders: [fastener-spacing, live-load, span, slip-modulus]
