format: 3
model: curved-beam
settings:
  self-weight: on
  dead-load: 2.5 kN/m
first: [span, dead-load, live-load, height, width, inner-radius, slope]
