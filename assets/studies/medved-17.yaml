format: 3
title: "Medved, figure 17: slip along the simple beam"
notes: >-
  At service load the layers slip by 0.40 mm at the supports and not at all at midspan. The nails are still
  elastic there, so the nonlinear analysis gives the exact linear solution.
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
  show: slip
curves:
  x: fastener-spacing=30 mm:120 mm
  y: slip
sliders: [fastener-spacing, live-load, span, slip-modulus]
