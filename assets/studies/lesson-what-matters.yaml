format: 3
title: "Lesson: height, grade or insert width"
notes: >-
  Three ways to mend a double joint that fails, and how much each gives. The frame is Krištof's, with fitted
  section sizes.
model: frame-joint
lengths: cm
settings:
  joint: double
  height: 1200 mm
  width: 240 mm
  insert-width: 400 mm
  column-offset: 0.3 m
  hinge-height: 800 mm
  column-height: 4 m
  rafter-run: 12.5 m
  rafter-rise: 3.2 m
  tables: legacy
  grade: GL28h
  load-duration: short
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
drawing: knee
curves:
  x: height=90 cm:180 cm
  y: utilisation
sliders: [height, grade, insert-width]
lesson:
  - text: >-
      This double joint of GL28h fails, with a utilisation of {utilisation}. We may change its height, its grade
      or the width of its insert.
    question: >-
      How much does 10 % more height give?
    answer: >-
      It lowers the utilisation by {change utilisation with height=132cm}, because the section modulus grows with
      the square of the height. The joint passes from {limit height}.
    sliders: [height]
    view: curves
  - text: >-
      Keep the height at {height} and buy better timber. In the tables of EN 1194 every strength rises with the
      grade, also that across the grain.
    question: >-
      Which grade is enough?
    answer: >-
      Only GL36h: GL32h gives {utilisation with grade=GL32h} and GL36h {utilisation with grade=GL36h}. In GL36h
      the joint could even shrink to {limit height with grade=GL36h}.
    sliders: [height]
    view: curves
    curves:
      x: height=90 cm:180 cm
      family: grade=GL28h,GL32h,GL36h
      y: utilisation
  - text: >-
      Go back to GL28h. Widening the insert takes hardly any timber, so it would be the cheapest cure.
    question: >-
      Can any insert up to 120 cm save the joint?
    answer: >-
      No. From 20 to 120 cm the utilisation goes from {utilisation with insert-width=20cm} to {utilisation with
      insert-width=120cm}. The contours run along the insert's axis: only moving to the right, to more height,
      crosses the limit.
    sliders: [insert-width, height]
    view: map
    map:
      x: height=90 cm:180 cm
      y: insert-width=0 cm:120 cm
  - text: >-
      A tornado chart moves one input at a time and sorts them by their effect. Here the sizes move by 20 % and
      the grade over three classes.
    question: >-
      In what order do height, width, grade and insert come?
    answer: >-
      Height first and the insert last, with grade and width between. The width acts only in proportion, so timber
      is better spent on height.
    sliders: [height, width]
    view: sensitivity
    sensitivity:
      vary: [height=±20%, width=±20%, insert-width=±20%, "grade=GL28h,GL32h,GL36h"]
  - text: >-
      Today's EN 14080 gives every glulam grade the same strength across the grain and in shear. Those two decide
      a joint at an angle.
    question: >-
      Does a better grade still help?
    answer: >-
      Only a little: GL28h gives {utilisation} and GL32h {utilisation with grade=GL32h}. What matters depends on
      the edition of the tables, so a result should always name it.
    sliders: [height]
    settings: {tables: current}
    view: curves
    curves:
      x: height=90 cm:180 cm
      family: grade=GL24h,GL28h,GL32h
      y: utilisation
  - text: >-
      Back to the tables of EN 1194. The hall has room for a knee of 120 cm, and less would be welcome.
    question: >-
      Find the least height that passes, below 120 cm. You may choose the grade.
    answer: >-
      GL36h passes from {limit height with grade=GL36h}. GL32h would need {limit height with grade=GL32h}.
    task: passes, height < 120 cm, least height
    sliders: [height, grade]
    view: curves
