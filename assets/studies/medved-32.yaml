format: 3
title: "Medved, figure 32: span stress, one or both layers supported"
notes: >-
  In the longer span both ways of supporting give 9.0 MPa at the edges.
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
  method: nonlinear
view: profiles
profiles:
  show: span-stress
  variants:
    - {name: bottom layer supported, settings: {supported-layers: bottom}}
    - {name: both layers supported, settings: {supported-layers: both}}
curves:
  x: fastener-spacing=30 mm:120 mm
  variants:
    - {name: bottom layer supported, settings: {supported-layers: bottom}}
    - {name: both layers supported, settings: {supported-layers: both}}
  y: span-edge-stress
sliders: [fastener-spacing, live-load, span, other-span]
