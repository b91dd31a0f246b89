format: 2
title: shear-deflection
notes: ''
model: shear-deflection
lengths: mm
settings:
  case: simple-uniform
  height: 520 mm
  span: 4 m
  width: 100 mm
  material: timber
  modulus: 11500 MPa
  poisson: 0.3
  tables: current
  grade: GL24h
  load: 10 kN/m
  force: 10 kN
view: curves
curves:
  x: height=100 mm:1000 mm
  family: none
  y: values.timoshenko
profiles:
  show: deflection
  family: none
map:
  x: height=100 mm:1000 mm
  y: span=1 m:12 m
  output: values.timoshenko
  colour: size
sensitivity:
  vary:
    - height=±20%
    - material=timber,isotropic
    - span=±20%
    - case=simple-uniform,simple-point,cantilever-point,cantilever-uniform
  output: values.timoshenko
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=100 mm:1000 mm:46
  minimise: [values.volume]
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
drawing: beam
pinned:
  - name: other
    settings:
      span: 3 m
sliders: [height, material, span, case]
