format: 3
title: "Medved, figure 21: slip along the T beam"
notes: >-
  At service load the T beam slips by 0.43 mm at its supports, a little more than the rectangular beam does.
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
  show: slip
curves:
  x: fastener-spacing=30 mm:120 mm
  y: slip
sliders: [fastener-spacing, live-load, span, slip-modulus]
