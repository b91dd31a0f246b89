format: 3
model: truss
first: [span, depth, pitch, panels, pattern, spacing, roof-load, width, top-height, bottom-height, web-height]
