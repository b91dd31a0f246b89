format: 3
title: "Timber-concrete beam: propped against unpropped"
notes: >-
  Cast without props, the bare web carries the wet slab and keeps that deflection for good. The floor then needs a
  deeper web to meet the same limits.
model: composite-beam
settings:
  span: 7 m
  self-weight: "on"
  dead-load: 1 kN/m
  fastener-spacing: 350 mm
  web-height: 340 mm
curves:
  x: web-height=200 mm:440 mm
  variants:
    - name: propped
      settings: {propped: "yes"}
    - name: unpropped
      settings: {propped: "no"}
  y: [final-deflection, final-tension-bending]
sliders: [web-height, span, slab-height, dead-load]
