format: 3
title: "Medved, figure 20: midspan stress in the simple beam"
notes: >-
  At design load the nonlinear analysis gives 10.6 MPa at the edges, and the stress jumps at the joint because the
  layers slip. Nothing has yielded yet.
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
  show: span-stress
curves:
  x: fastener-spacing=30 mm:120 mm
  y: span-edge-stress
sliders: [fastener-spacing, live-load, span, slip-modulus]
