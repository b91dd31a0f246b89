format: 3
title: Everything
notes: Each key of the format, with something that refers to the sheet.
language: sl
model: beam.calc
sheet: |
  use timber: C24
  input span: l = 4 m | Span | 2:8
  input height: h = 220 mm | Height | 100:300 step 20
  input width: b = 80 mm | Width | 40:200 step 20
  input spare: s = 3 kN | Spare | 1:9
  input count: n = 2 | Count | 1:9 | whole
  choice support: simple, fixed | Support
  check bending: l / (20 * h) | Bending
  check shear: l / (40 * h)
  check bearing: 0.5
  value area: A = b * 200 [mm]
  value mass: m = 3 [kg]
  profile moment: M [kNm] = 1 [kN] * x | Along | x = 0:4 [m]
  profile shear-force: V [kN] = 1 [kN/m] * x | Along | x = 0:4 [m]
lengths: cm
strength-classes:
  - {class: Larch, family: solid, fm: 24, ft0: 14, ft90: 0.4, fc0: 21, fc90: 2.5, fv: 4, E0mean: 11000, E005: 7400, Gmean: 690, rho_k: 350}
settings: {height: 260 mm, spare: 5 kN, grade: Larch, support: fixed, count: 3}
view: map
curves:
  x: height=120 mm:280 mm
  variants:
    - {name: thin, settings: {width: 60 mm, spare: 2 kN}}
    - {name: held, settings: {support: simple}}
  y: [shear, bearing]
  difference-from: thin
profiles: {show: shear-force, family: spare=2/4}
map: {x: width, y: count=1:4, output: area}
design-chart: {x: count=1:4, y: least width=40:120, for-all: [spare=2/4]}
fit: {free: [width], output: shear, points: tests, range: ["height=190:250"]}
reliability: {random: ["spare=gumbel:20%", "height=normal:250:5"], correlate: ["spare,height=0.2"], output: shear}
sensitivity: {vary: [spare=±10%, width=50:90, support], output: bearing, method: sobol}
optimise: {vary: [width=40:120:stock, grade], minimise: [area], maximise: [mass], target: 0.9, least-index: 3}
combined: {figures: [one, two], layout: stacked}
class-ranges: [spare=2:4]
drawing: ''
style: {font-size: 9, peaks: yes, notes: [{text: here, x: 60 mm, y: 2}]}
other-styles: {curves: {hide: [title]}}
points:
  - {name: tests, x: height, y: shear, values: [[200, 0.3, "5"], [240, 0.5]]}
  - {name: areas, x: spare, y: area, values: [[2 kN, 9000 mm2]]}
pinned:
  - {name: deep, settings: {height: 300 mm, spare: 3 kN}}
  - {name: deep, settings: {support: simple, width: 100 mm}}
first: [height, spare]
sliders: [width, count]
lesson:
  - {text: Look., question: "Why?", sliders: [spare, span], settings: {spare: 7 kN}, view: curves, curves: {x: spare, family: none, y: area, difference-from: ''}}
  - {question: "How low?", task: "passes, least height", settings: {height: 120 mm}, sensitivity: {output: shear}}
figures:
  - {name: one, settings: {count: 5, width: 80 mm}, view: curves, curves: {x: count, y: bending}, points: []}
  - {name: two, fit: {free: [spare], output: area, against: {settings: {count: 4}}, vary: width=50:90, each: height=150:250, beside: [{name: rule, settings: {support: simple}}]}, map: {x: spare, output: mass}, points: [{name: own, x: count, y: bearing, values: [[1, 0.5]]}]}
  - {name: other, model: shear-deflection, settings: {span: 5 m}}
table: {columns: [{heading: S, sets: spare, sign: size}, {heading: B, sets: width}]}
report: {project: Hall, omit: [sources]}
switched-for: [map]
