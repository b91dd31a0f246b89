format: 3
title: "Lesson: what an insert does in a frame's knee"
notes: >-
  A finger joint in a frame's knee is loaded at an angle to the grain, and an insert halves that angle. The
  frame is Krištof's, with fitted section sizes.
model: frame-joint
lengths: cm
settings:
  joint: single
  height: 1450 mm
  width: 280 mm
  column-offset: 0.325 m
  hinge-height: 800 mm
  column-height: 4 m
  rafter-run: 12.5 m
  rafter-rise: 3.2 m
  tables: legacy
  grade: GL36h
  load-duration: short
  insert-width: 400 mm
  forces: given
  moment: 436.2 kNm
  column-axial: 147 kN
  rafter-axial: 146.4 kN
  column-shear: 108.1 kN
  rafter-shear: 88.9 kN
  column-mean-axial: 150.9 kN
  rafter-mean-axial: 127.6 kN
  wind-cases: across
  wall-wind: horizontal
  restraint-spacing: 0 m
view: drawing
drawing: frame
curves:
  x: height=90 cm:180 cm
  y: column
sliders: [joint, height, insert-width]
lesson:
  - text: >-
      Column and rafter are glued together along the mitre. The closing moment squeezes the inner corner, and that
      force crosses the joint at right angles.
    question: >-
      Does the force run along the grain of the members?
    answer: >-
      No: it meets the grain at α = {alpha}, half the turn of the outer faces. Wood is several times weaker across
      the grain than along it, so this angle costs strength.
    sliders: [rafter-rise]
    drawing: knee
  - text: >-
      The check multiplies the stresses by the strength along the grain over the strength at α. A flatter roof
      turns the corner more sharply and makes α larger.
    question: >-
      By what factor does the angle raise the utilisation of this single joint?
    answer: >-
      By {angle-factor}: the inner corner has about a third of the strength along the grain. With an insert the
      factor would be {angle-factor with joint=double}.
    sliders: [rafter-rise]
    view: curves
    curves:
      x: rafter-rise=1 m:8 m
      family: joint=single,double
      y: angle-factor
  - text: >-
      Now set a wedge of glulam between the members. There are two joints, and the grain turns a little at each.
    question: >-
      What becomes of α?
    answer: >-
      It halves, from {alpha with joint=single} to {alpha}. In the same section, the utilisation on the column's
      side falls from {column with joint=single} to {column}.
    sliders: [joint, insert-width]
    drawing: knee
    settings: {joint: double}
  - text: >-
      A stronger joint can be a smaller one. The single joint passes from a height of {limit height column}.
    question: >-
      How low may the double joint be?
    answer: >-
      {limit height column with joint=double}, about a quarter less. The price is a second joint to cut and press.
    sliders: [height]
    view: curves
    curves:
      x: height=90 cm:180 cm
      family: joint=single,double
      y: column
  - text: >-
      If an insert helps so much, a wider one might help more. It moves the joints away from the knee, where the
      moment is smaller, but the tapered members are shallower there too.
    question: >-
      Does a 120 cm insert beat a 40 cm one?
    answer: >-
      Hardly, and not where it counts. The rafter's side goes from {rafter} to {rafter with insert-width=120cm},
      and the governing column's from {column} to {column with insert-width=120cm}. The gain comes from the angle,
      which no width changes.
    sliders: [insert-width, height]
    settings: {joint: double}
    view: curves
    curves:
      x: insert-width=0 cm:120 cm
      y: [column, rafter]
  - text: >-
      The architect wants a knee less than 125 cm deep.
    question: >-
      Find the least height that passes. You may choose the joint.
    answer: >-
      Only an insert will do: the double joint passes from {limit height with joint=double}, and the single one
      from {limit height}.
    task: passes, height < 125 cm, least height
    sliders: [height, joint]
    view: curves
    curves:
      x: height=90 cm:180 cm
      y: utilisation
