format: 3
model: layered-beam
settings:
  self-weight: on
first: [span, supports, dead-load, live-load, bottom-height, top-height, fastener-spacing]
