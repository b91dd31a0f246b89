format: 3
model: joist
settings:
  self-weight: on
first: [span, dead-load, live-load, height, width, spacing, grade]
