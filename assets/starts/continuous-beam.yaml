format: 3
model: continuous-beam
first: [spans, span, spacing, dead-load, live-load, height, width]
