format: 3
title: "Timber-concrete beam: stiffness between no bond and full bond"
notes: >-
  The bending stiffness climbs from that of two loose layers to that of a glued section as the connectors
  stiffen. Most of the gain lies within two decades of the slip modulus, and beyond them a stiffer connector
  adds little.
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
  x: slip-modulus=100 N/mm:10000000 N/mm:log
  y: [stiffness-sls, stiffness-no-bond, stiffness-full-bond]
sliders: [span, slip-modulus, fastener-spacing, web-height]
