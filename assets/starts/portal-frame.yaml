format: 3
model: portal-frame
first: [span, eaves-height, pitch, spacing, roof-load, rafter-height, column-height, width]
