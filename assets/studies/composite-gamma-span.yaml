format: 3
title: "Timber-concrete beam: bond factor against span"
notes: >-
  The same connectors bond a long beam better than a short one, because γ depends on the square of the span.
  The slip moduli run from that of a dowel to that of a wide notch.
model: composite-beam
settings:
  span: 8 m
  slab-width: 600 mm
  slab-height: 65 mm
  web-width: 63 mm
  web-height: 400 mm
  connector: given
  slip-modulus: 80000 N/mm
  slip-modulus-uls: 75000 N/mm
  fastener-spacing: 600 mm
  spacing-ratio: 2
  grade: Kerto-S
  concrete: C30/37
  dead-load: 1.7 kN/m
  live-load: 1.8 kN/m
  vibration: off
curves:
  x: span=2 m:12 m
  family: slip-modulus=10000/30000/80000/250000 N/mm
  y: gamma-sls
sliders: [span, slip-modulus, fastener-spacing, web-height]
