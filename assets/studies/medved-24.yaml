format: 3
title: "Medved, figure 24: midspan stress in the T beam"
notes: >-
  The narrow bottom layer takes the largest stress, 12.8 MPa in tension at design load.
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
  method: nonlinear
view: profiles
profiles:
  show: span-stress
curves:
  x: fastener-spacing=30 mm:120 mm
  y: span-edge-stress
sliders: [fastener-spacing, live-load, span, slip-modulus]
