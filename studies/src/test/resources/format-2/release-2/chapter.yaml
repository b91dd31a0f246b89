format: 2
title: A chapter
notes: ''
model: spliced-beam
lengths: mm
settings:
  supports: simple
  span: 18 m
  joint-position: 4.5 m
  width: 180 mm
  height: 1120 mm
  restraint-spacing: 2 m
  code: eurocode
  tables: current
  grade: GL28h
  din-grade: S13
  service-class: 2
  load-duration: medium
  forces: computed
  dead-load: 4.5 kN/m
  live-load: 5.5 kN/m
  self-weight: off
  moment: 430 kNm
  shear-force: 65 kN
  axial-force: 0 kN
  crack-factor: 0.67
  size-factor: off
  factors: code
  material-factor: 1.3
  dead-load-factor: 1.35
  live-load-factor: 1.5
  second-dead-load-factor: 0
  psi0: 0.7
  deflection-limit: 300
  final-deflection-limit: 200
  psi2: 0.3
  shear-deformation: on
view: curves
curves:
  x: height=400 mm:2000 mm
  family: none
  y: all-checks
profiles:
  show: utilisation
  family: none
map:
  x: height=400 mm:2000 mm
  y: joint-position=0 m:18 m
  output: utilisation
  colour: size
sensitivity:
  vary:
    - height=±20%
    - grade=GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c
    - joint-position=±20%
    - span=±20%
    - width=±20%
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=400 mm:2000 mm:stock
    - width=80 mm:300 mm:stock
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
sliders: [height, grade, joint-position, span, width]
figures:
  - name: slenderness
    title: The joint against slenderness
    caption: The joint governs beyond a slenderness of about 16.
    view: curves
    curves:
      x: height=800 mm:1600 mm
      family: grade=GL24h,GL28h
      y: joint-bending
      difference-from: ''
      difference: absolute
    style:
      x:
        label: Slenderness l/h
        from: 12
        to: 22
        ratio: span/height
      curves:
        - of: GL24h
          name: cheaper
          colour: '#000000'
          dash: dotted
      notes:
        - text: as built
          x: 16
          y: 0.95
  - name: moment
    settings:
      supports: propped
    view: profiles
    profiles:
      show: moment
      family: none
  - name: kristof-69
    title: 'Krištof, figure 69: jointed straight beam against height (recomputed on fitted sections)'
    caption: A finger joint at the quarter point of an 18 m beam reaches its bending strength at 85, 91 and 97 cm
      of height in the thesis. The width and the loads are fitted to the thesis's results, and the beam's own checks,
      which it leaves out, can ask for more height.
    lengths: cm
    settings:
      width: 200 mm
      height: 1000 mm
      restraint-spacing: 0 m
      tables: legacy
      grade: GL36h
      load-duration: short
      shear-deformation: off
    view: curves
    curves:
      x: height=700 mm:1100 mm
      family: grade=GL28h,GL32h,GL36h
      y: joint-bending
      difference-from: ''
      difference: absolute
    sensitivity:
      vary:
        - height=±20%
        - grade=GL24h,GL28h,GL32h,GL36h,GL24c,GL28c,GL32c,GL36c
        - joint-position=±20%
        - span=±20%
        - width=±20%
      output: utilisation
      method: tornado
      samples: 4096
    points:
      - name: Krištof (2012)
        curve: GL36h
        x: height
        y: joint-bending
        values:
          - [850 mm, 1]
          - [1000 mm, 0.708]
      - name: Krištof (2012)
        curve: GL32h
        x: height
        y: joint-bending
        values:
          - [910 mm, 1]
      - name: Krištof (2012)
        curve: GL28h
        x: height
        y: joint-bending
        values:
          - [970 mm, 1]
  - name: curved
    model: curved-beam
    settings:
      height: 1440 mm
      inner-radius: 24 m
      span: 18 m
      width: 120 mm
      slope: 8 deg
      lamella-thickness: 40 mm
      dead-load: 4 kN/m
      live-load: 6 kN/m
      self-weight: off
      psi2: 0
      deflection-limit: 300
      final-deflection-limit: 200
      tables: current
      grade: GL28h
      service-class: 2
      load-duration: medium
      crack-factor: 0.67
      size-factor: off
      factors: code
      material-factor: 1.3
      connection-factor: 1.3
      dead-load-factor: 1.35
      live-load-factor: 1.5
      second-dead-load-factor: 0
      psi0: 0.7
    view: curves
    curves:
      x: height=400 mm:2400 mm
      family: none
      y: all-checks
    profiles:
      show: moment
      family: none
    map:
      x: height=400 mm:2400 mm
      y: inner-radius=4 m:50 m
      output: utilisation
      colour: size
    sensitivity:
      vary:
        - height=±20%
        - inner-radius=±20%
        - span=±20%
        - width=±20%
        - slope=±20%
        - grade=GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c
      output: utilisation
      method: tornado
      samples: 4096
    optimise:
      vary:
        - height=400 mm:2400 mm:stock
        - width=100 mm:280 mm:stock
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
    drawing: ''
  - name: own
    model: plank.calc
    sheet: |
      input span: l = 4 m | Span | 2:8
      check bending: l / 5 [m]
    settings:
      span: 3 m
    view: curves
    curves:
      x: span=2 m:8 m
      family: none
      y: all-checks
    profiles:
      show: ''
      family: none
    map:
      x: span=2 m:8 m
      y: span=2 m:8 m
      output: utilisation
      colour: size
    sensitivity:
      vary:
        - span=±20%
      output: utilisation
      method: tornado
      samples: 4096
    optimise:
      vary:
        - span=2 m:8 m:31
      minimise: [utilisation]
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
    drawing: ''
