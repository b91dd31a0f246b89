format: 3
title: "Dowelled joint: resistance against diameter"
notes: >-
  Eight dowels in C24. Each kink is a change of failure mode: slender dowels bend, and stout ones crush the timber.
model: dowel-joint
settings:
  fastener-spacing: 120 mm
  row-spacing: 80 mm
  end-distance: 180 mm
  edge-distance: 80 mm
curves:
  x: dowel-diameter=6 mm:24 mm
  family: side-thickness=30/45/70 mm
  y: values.joint-resistance
sliders: [middle-thickness, per-row, fastener-spacing, grade]
