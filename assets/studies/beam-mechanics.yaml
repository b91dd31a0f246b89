format: 3
title: "Beam mechanics: the chapter"
notes: >-
  The examples of the textbook's chapter Upogib z osno silo, in its order, and what they mean for timber. The marks
  are its tables.
model: shear-deflection
lengths: cm
settings:
  case: simple-uniform
  span: 1 m
  height: 200 mm
  material: isotropic
  poisson: 0.25
curves:
  x: height=2 cm:52 cm
  y: [timoshenko-to-plane-stress, bernoulli-to-plane-stress]
points:
  - name: textbook, table 1.21
    x: height
    y: timoshenko-to-plane-stress
    values: [[5 cm, 1.000], [10 cm, 1.001], [12.5 cm, 1.002], [25 cm, 1.008], [50 cm, 1.023]]
  - name: textbook, table 1.21
    x: height
    y: bernoulli-to-plane-stress
    values: [[5 cm, 0.994], [10 cm, 0.978], [12.5 cm, 0.966], [25 cm, 0.878], [50 cm, 0.643]]
style:
  x: {ratio: height/span, label: Height over span h/l}
sliders: [height, poisson]
figures:
  - from: tapered-cantilever-shear
  - from: shear-simple-beam
  - name: shear-simple-rotation
    from: shear-simple-beam
    title: "Rotation of the sections of a simple beam"
    caption: >-
      Shear tilts the axis and leaves the sections' rotation, equation 1.288, as Bernoulli has it.
    view: profiles
    profiles: {show: rotation}
    style: {legend: automatic}
  - from: shear-cantilever
  - name: shear-cantilever-rotation
    from: shear-cantilever
    title: "Rotation of the sections of a cantilever"
    caption: >-
      The clamp holds the section and not the axis, which leaves it at the angle of shear. The tip's section turns
      by F l² / 2EI, equation 1.297.
    view: profiles
    profiles: {show: rotation}
    style: {legend: automatic}
  - name: shear-cantilever-uniform
    from: shear-cantilever
    title: "Share of bending in a cantilever under a line load"
    caption: >-
      At h/l = 0.5 bending gives four fifths of the tip's deflection.
    settings: {case: cantilever-uniform}
    curves: {y: bernoulli-to-timoshenko}
    points:
      - name: textbook, table 1.23
        x: height
        y: bernoulli-to-timoshenko
        values: [[5 cm, 0.997], [10 cm, 0.990], [12.5 cm, 0.984], [25 cm, 0.940], [50 cm, 0.797]]
  - from: shear-timber-isotropic
