format: 3
model: arch
first: [span, rise, hinges, thrust, spacing, roof-load, height, width]
