format: 3
title: "Error of the γ method against the effective length"
notes: >-
  No single l* serves Medved's two-span beam: the stress in the span is right near 4.65 m, and that over the
  support near 2.5 m. Below zero the γ method is on the unsafe side.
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
  effective-length-rule: given
  crack-factor: 1
  joint-creep: off
  effective-length: 4.8 m
  deflection-limit: 400
curves:
  x: effective-length=1.5 m:7 m
  variants:
    - name: γ method
      settings: {method: gamma}
    - name: exact
      settings: {method: exact}
  y: [span-edge-stress, support-edge-stress]
  difference-from: exact
  difference: percent
sliders: [effective-length, fastener-spacing, span, other-span]
