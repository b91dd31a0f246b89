format: 2
title: corner-capacity
notes: ''
model: corner-capacity
lengths: mm
settings:
  joint: double
  height: 300 mm
  width: 150 mm
  compression-strength: 23.5 MPa
  cross-grain-strength: 8.83 MPa
  joint-tension-strength: 7.36 MPa
view: curves
curves:
  x: height=150 mm:600 mm
  family: none
  y: values.closing-capacity
profiles:
  show: stress
  family: none
map:
  x: height=150 mm:600 mm
  y: width=60 mm:300 mm
  output: values.closing-capacity
  colour: size
sensitivity:
  vary:
    - height=±20%
    - joint=single,double
    - width=±20%
  output: values.closing-capacity
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=160 mm:600 mm:23
  maximise: [values.closing-capacity]
  target: 1
  allow-rule-breaks: no
  rates:
    timber-cost: 800
    grade-premium: 2
    concrete-cost: 200
    fastener-cost: 0.5
    timber-carbon: 130
    concrete-carbon: 300
    steel-carbon: 2
    joint-cost: 250
drawing: corner
pinned:
  - name: other
    settings:
      height: 400 mm
sliders: [height, joint, width]
