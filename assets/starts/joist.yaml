format: 3
model: joist
settings:
  loads: area
  self-weight: on
first: [span, floor-dead-load, floor-live-load, height, width, spacing, grade]
