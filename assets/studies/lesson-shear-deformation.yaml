format: 3
title: "Lesson: when shear deformation matters in timber"
notes: >-
  Bernoulli's beam theory leaves out shear deformation, which is harmless in steel. In timber it matters at
  ordinary depths.
model: shear-deflection
settings:
  case: simple-uniform
  span: 4 m
  height: 400 mm
  material: timber
  grade: GL24h
view: drawing
curves:
  x: height=100 mm:1000 mm
  y: timoshenko-to-bernoulli
sliders: [height, span, case]
lesson:
  - text: >-
      Bernoulli's theory counts bending only; Timoshenko's adds shear. Take a beam a tenth as deep as it is long,
      first of an isotropic material such as steel.
    question: >-
      How much does shear add to the deflection?
    answer: >-
      Almost nothing: the deflection is {timoshenko-to-bernoulli} times Bernoulli's. This is why the usual
      formulas leave shear out.
    sliders: [height, span]
    settings: {material: isotropic}
    view: profiles
    profiles:
      show: deflection
  - text: >-
      Now make the same beam of glulam. Its E is about 18 times its shear modulus G; in steel the ratio is 2.6.
    question: >-
      How much does shear add now?
    answer: >-
      The deflection is {timoshenko} instead of {bernoulli}, or {timoshenko-to-bernoulli} times as much. The share
      of shear grows in proportion to E/G.
    sliders: [height, span]
    view: profiles
    profiles:
      show: deflection
  - text: >-
      Bending deflection falls with the cube of the depth, and shear deflection only with the depth itself.
    question: >-
      How slender must a glulam beam be for shear to add under 5 %?
    answer: >-
      About 20 times as long as deep: at 200 mm the ratio is {timoshenko-to-bernoulli with height=200}. At 800 mm
      it is {timoshenko-to-bernoulli with height=800}, and still only {timoshenko-to-bernoulli with height=800
      material=isotropic} in the isotropic beam.
    sliders: [height, span]
    view: curves
    curves:
      x: height=100 mm:1000 mm
      variants:
        - name: timber, GL24h
          settings: {material: timber, grade: GL24h}
        - name: isotropic, ν = 0.3
          settings: {material: isotropic, poisson: 0.3}
      y: timoshenko-to-bernoulli
  - text: >-
      The supports and the load set how much shear goes with the moment. Keep the length and the depth.
    question: >-
      Which suffers most: a simple beam or a cantilever, under a line load or a force?
    answer: >-
      The simple beam under a force, with {timoshenko-to-bernoulli with case=simple-point}. The cantilever under a
      force has only {timoshenko-to-bernoulli with case=cantilever-point}, because it bends like half of a beam
      twice as long.
    sliders: [height]
    view: curves
    curves:
      x: height=100 mm:1000 mm
      family: case
      y: timoshenko-to-bernoulli
  - text: >-
      Timoshenko's theory is itself an approximation. For an isotropic beam, the plane-stress solution of
      elasticity can test it.
    question: >-
      Does it hold for a beam half as deep as it is long?
    answer: >-
      Yes: it gives {timoshenko-to-plane-stress} times the plane-stress deflection, while Bernoulli's gives only
      {bernoulli-to-plane-stress} times.
    sliders: [height]
    settings: {material: isotropic, height: 2000 mm}
    view: curves
    curves:
      x: height=100 mm:2200 mm
      y: [timoshenko-to-plane-stress, bernoulli-to-plane-stress]
  - text: >-
      Your office leaves shear out wherever it adds less than 10 %.
    question: >-
      Find the greatest height of this 4 m beam for which that holds.
    answer: >-
      Just over 300 mm, about a thirteenth of the span. At 280 mm the ratio is {timoshenko-to-bernoulli with height=280}, and at 320 mm {timoshenko-to-bernoulli with height=320}.
    task: timoshenko-to-bernoulli < 1.1, greatest height
    sliders: [height]
    view: curves
