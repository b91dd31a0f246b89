format: 3
model: composite-beam
settings:
  self-weight: on
  dead-load: 1 kN/m
first: [span, dead-load, live-load, web-height, slab-height, slab-width, connector]
