format: 3
title: "Floor vibration against span: the 2004 and the 2025 rules"
notes: >-
  By the rules of 2004 this timber-concrete floor must stay above 8 Hz, which ends its span at about 7.6 m. Those of
  2025 allow 4.5 Hz at performance level IV, and below 8 Hz limit its acceleration instead, which this heavy floor meets.
model: composite-beam
settings:
  span: 6.5 m
  slab-width: 800 mm
  slab-height: 80 mm
  dead-load: 3.2 kN/m
  live-load: 2.2 kN/m
  fastener-spacing: 300 mm
  web-width: 220 mm
  notch-width: 220 mm
  floor-width: 6 m
curves:
  x: span=4 m:10 m
  family: vibration=2004,2025
  y: [vibration-frequency, vibration-velocity, vibration-acceleration]
sliders: [span, web-height, dead-load, floor-width, damping]
