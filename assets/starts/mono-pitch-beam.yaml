format: 3
model: mono-pitch-beam
settings:
  self-weight: on
first: [span, dead-load, live-load, low-height, high-height, width]
