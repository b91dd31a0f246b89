format: 3
model: spliced-beam
settings:
  self-weight: on
  height: 1240 mm
first: [span, supports, dead-load, live-load, height, width, joint-position, grade]
