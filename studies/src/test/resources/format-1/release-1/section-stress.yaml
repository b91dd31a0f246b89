format: 1
title: Stresses in a section
notes: ''
model: section-stress
lengths: mm
settings:
  height: 300 mm
  width: 100 mm
  flange-height: 60 mm
  flange-width: 240 mm
  taper: 0
  level: 80 mm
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
    - level=-150 mm:150 mm
  minimise: [values.shear-stress]
  allow-rule-breaks: no
  rates:
    timber-cost: 800
    grade-premium: 2
    concrete-cost: 200
    fastener-cost: 0.5
    timber-carbon: 130
    concrete-carbon: 300
    steel-carbon: 2
drawing: section
pinned:
  - name: Other
    settings:
      flange-height: 0 mm
      taper: 5
sliders: [level, taper, height, flange-height]
