format: 3
title: "Lesson: which spans to load"
notes: >-
  A floor beam runs over three spans. Its live load may stand on any of them, and each check has a worst
  arrangement of its own.
model: continuous-beam
settings:
  spans: 3
  span: 7 m
  spacing: 1.2 m
  dead-load: 0.8 kN/m2
  live-load: 3 kN/m2
  width: 140 mm
  height: 360 mm
  restraint-spacing: 3.5 m
view: drawing
sliders: [live-load]
lesson:
  - text: >-
      With the live load on all three spans, the greatest sagging moment is {span-moment with patterns=off}.
    question: >-
      Does it fall when the middle span is cleared?
    answer: >-
      No, it grows to {span-moment}. The load on the middle span held the ends of its neighbours down over the
      supports, and so lifted their middles.
    view: curves
    curves: {x: "live-load=0:6", family: patterns, y: span-moment}
    sliders: [dead-load]
  - text: >-
      Over an inner support, the full load gives {support-moment with patterns=off}.
    question: >-
      Which spans must be loaded to make that worse?
    answer: >-
      The two beside the support, with the third one empty. That gives {support-moment}, so no one arrangement is
      the worst for both moments.
    view: curves
    curves: {x: "live-load=0:6", family: patterns, y: support-moment}
    sliders: [dead-load]
  - text: >-
      Under the full load the middle span hardly moves: it uses {deflection-2 with patterns=off} of its limit.
    question: >-
      How much does it use when it alone is loaded?
    answer: >-
      {deflection-2}, several times as much. The end spans go from {deflection-1 with patterns=off} to
      {deflection-1}. The lighter the floor, the more the arrangement matters.
    view: curves
    curves: {x: "live-load=0:6", family: patterns, y: deflection-2}
    sliders: [dead-load]
  - text: >-
      With the full load alone, a height of {limit height with patterns=off} would seem to do.
    question: >-
      Find the least height that really passes.
    answer: >-
      The beam passes from {limit height}, so the next size up is the answer.
    task: passes, least height
    settings: {height: 240 mm}
    view: curves
    curves: {x: "height=200:520", y: utilisation}
    sliders: [height]
