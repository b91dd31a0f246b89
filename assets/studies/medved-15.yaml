format: 3
title: "Medved, figure 15: law of the joint in slip"
notes: >-
  A nail is elastic up to its design resistance of 2.137 kN, with K_u = 2002 N/mm for strength and K_ser = 3003 N/mm
  at service. Medved spreads it along the joint; here it is drawn for one nail.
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
  show: slip-law
curves:
  x: fastener-spacing=30 mm:120 mm
  y: slip
sliders: [slip-modulus, nail-diameter, load-duration]
