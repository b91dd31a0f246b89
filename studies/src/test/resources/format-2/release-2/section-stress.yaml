format: 2
title: section-stress
notes: ''
model: section-stress
lengths: mm
settings:
  height: 300 mm
  width: 100 mm
  flange-height: 60 mm
  flange-width: 240 mm
  taper: 0
  level: 50 mm
  moment: 8 kNm
  shear-force: 30 kN
view: curves
curves:
  x: level=-150 mm:150 mm
  family: none
  y: values.shear-stress
profiles:
  show: stress
  family: none
map:
  x: level=-150 mm:150 mm
  y: taper=-0.2:0.2
  output: values.shear-stress
  colour: size
sensitivity:
  vary:
    - level=±20%
    - taper=±20%
    - height=±20%
    - flange-height=±20%
  output: values.shear-stress
  method: tornado
  samples: 4096
optimise:
  vary:
    - level=-150 mm:150 mm:31
  minimise: [values.shear-stress]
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
drawing: section
pinned:
  - name: other
    settings:
      level: 20 mm
sliders: [level, taper, height, flange-height]
