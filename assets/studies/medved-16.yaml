format: 3
title: "Medved, figure 16: law of the joint in uplift"
notes: >-
  A nail pulls out at Medved's 2.177 kN, and layers that press on each other are all but rigid. She takes the
  stiffness from a test whose figures were not available, so the 2000 N/mm here is an assumption.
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
  show: uplift-law
curves:
  x: fastener-spacing=30 mm:120 mm
  y: slip
style: {x: {from: -0.25 mm, to: 3 mm}}
sliders: [uplift-modulus, uplift-resistance]
