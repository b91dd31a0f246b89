format: 3
model: clt-floor
first: [span, floor-dead-load, floor-live-load, layup, fire-time]
