format: 3
model: purlin
first: [span, spacing, slope, roof-load, snow-zone, height, width, grade]
