format: 3
title: "Medved, figure 14: law of the timber"
notes: >-
  C30 is elastic with E = 12 000 MPa up to its design bending strength of 18.46 MPa, and then yields in tension and
  compression alike. That is a strain of 0.154 %; the 0.118 % that Medved prints does not follow from her own two
  figures.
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
  show: timber-law
curves:
  x: fastener-spacing=30 mm:120 mm
  y: span-edge-stress
sliders: [grade, load-duration, service-class]
