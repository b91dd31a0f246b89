format: 2
title: own-copy-of-joist
notes: ''
model: own-copy-of-joist.calc
sheet: |
  title: Floor joist or simple beam
  source: EN 1995-1-1 6.1, 6.3.3, 6.5.2, 7.2 and 7.3; EN 1995-1-2 4.2.2.
  unchecked: The loads are uniform over one simply supported span. Point loads, holes and axial force are left out.
  use timber: C24

  ## Geometry
  input height: h = 220 mm | Height | 100:600 step 20 | > 0 | The depth of the section.
  input span: l = 4 m | Span | 2:10 | > 0 | Between the middles of the supports.
  input width: b = 75 mm | Width | 40:240 step 5 | > 0 | The width of the section.
  input bearing-length: l_b = 100 mm | Bearing length | 40:400 | > 0 | How far each end lies on its support.
  input buckling-length: l_ef = 0 m | Buckling length | 0:12 | >= 0 | The effective length for lateral buckling; 0 where a deck holds the top edge.
  valid: l >= 2 * h | Beam theory needs a span of at least twice the height.
  valid: l > l_b | The supports overlap: the span must be longer than the bearing length.
  rule: family != glulam or h <= 15 * b | A glulam beam more than 15 times as deep as it is wide can twist between its restraints.
  W [cm3] = b * h^2 / 6 | Section modulus | Geometry
  value volume: V_t [m3] = b * h * (l + l_b) | Timber volume | Geometry

  ## Loads
  input dead-load: g = 0.5 kN/m | Dead load | 0:15 | >= 0 | The characteristic permanent load along the beam.
  input live-load: q = 1.2 kN/m | Live load | 0:15 | >= 0 | The characteristic variable load along the beam.
  input psi2: ψ_2 = 0.3 | Lasting share of variable load | 0:1 | >= 0, <= 1 | The quasi-permanent factor, for creep and for fire.
  choice self-weight: off, on | Add self-weight | Adds 5 kN/m³ of timber to the dead load.
  g_0 = 5 [kN/m3] * b * h | Own weight | EN 1991-1-1 annex A
  g_tot = if(self-weight == on, g + g_0, g) | Dead load in all | Statics
  when self-weight == off
    unchecked: The beam's own weight, {g_0}, is not added to the dead load.
  end
  value design-load: q_d = design(g_tot, q) | Design load | EN 1990 6.4.3.2
  value design-moment: M_d = q_d * l^2 / 8 | Design moment | Statics
  value design-shear: V_d = q_d * l / 2 | Design shear | Statics
  profile moment: M = q_d * x * (l - x) / 2 | Design moment | x = 0:l
  profile shear: V = q_d * (l / 2 - x) | Design shear | x = 0:l

  ## Bending
  σ_m,d = M_d / W | Bending stress | Beam theory
  k_h = size(h)
  check bending: σ_m,d / (k_h * f_m,d) | Bending | EN 1995-1-1 (6.11)
  value k-crit: k_crit = if(l_ef == 0, 1, lateral(0.78 * b^2 * E_0,05 / (h * l_ef))) | Lateral buckling factor | EN 1995-1-1 (6.32), (6.34)
  check lateral-buckling: σ_m,d / (k_crit * k_h * f_m,d) | Lateral buckling | EN 1995-1-1 (6.33)
  when l_ef == 0
    unchecked: The top edge is held sideways along its whole length.
  end

  ## Supports
  τ_d = 1.5 * V_d / (b * h) | Shear stress | Beam theory
  check shear: τ_d / (k_cr * f_v,d) | Shear | EN 1995-1-1 (6.13)
  l_b,ef = l_b + min(30 [mm], l_b, (l - l_b) / 2) | Bearing length, spread on the inner side | EN 1995-1-1 6.1.5(1)
  k_c,90 = if(l - l_b < 2 * h, 1, if(family == solid, 1.5, if(family == glulam and l_b <= 400 [mm], 1.75, 1))) | Bearing factor | EN 1995-1-1 6.1.5(4)
  σ_c,90,d = V_d / (b * l_b,ef) | Bearing stress | EN 1995-1-1 (6.4)
  check bearing: σ_c,90,d / (k_c,90 * f_c,90,d) | Bearing | EN 1995-1-1 (6.3)

  ## Notch
  input notch-depth: h_n = 0 mm | Notch depth | 0:200 | >= 0 | Cut square from the underside at each support; 0 for none.
  input notch-distance: x_n = 100 mm | Notch distance | 0:400 | >= 0 | From the reaction to the notch's corner.
  when h_n > 0
    valid: h_n < h | The notch, {h_n} deep, cuts through the beam.
    valid: x_n < l / 2 | The two notches meet at midspan.
    h_ef = h - h_n | Height that is left | Geometry
    α = h_ef / h | Share that is left | EN 1995-1-1 6.5.2
    k_n = if(family == solid, 5, if(family == glulam, 6.5, 4.5)) | Notch constant | EN 1995-1-1 (6.63)
    value k-v: k_v = min(1, k_n / (sqrt(h / [mm]) * (sqrt(α * (1 - α)) + 0.8 * x_n / h * sqrt(1 / α - α^2)))) | Notch factor | EN 1995-1-1 (6.62)
    τ_n,d = 1.5 * V_d / (b * h_ef) | Shear stress at the notch | EN 1995-1-1 (6.60)
    check notch: τ_n,d / (k_cr * k_v * f_v,d) | Notch | EN 1995-1-1 (6.60)
    unchecked: The notch has no reinforcement, and bending is not checked in the section that it leaves.
  end

  ## Deflection
  choice shear-deformation: on, off | Shear deformation | Adds the deflection from shear, with 5/6 of the area.
  input deflection-limit: n_inst = 300 | Deflection limit, span over | 150:600 | > 0 | The instantaneous deflection may reach the span divided by this.
  input final-deflection-limit: n_fin = 200 | Final limit, span over | 100:400 | > 0 | The deflection after creep may reach the span divided by this.
  EI = E_0,mean * b * h^3 / 12 | Bending stiffness | Beam theory
  GA_s = G_mean * 5 / 6 * b * h | Shear stiffness | Beam theory
  w_1 = 1 [kN/m] * if(shear-deformation == on, 5 * l^4 / (384 * EI) + l^2 / (8 * GA_s), 5 * l^4 / (384 * EI)) | Deflection under 1 kN/m | Elastic line
  value deflection: w_inst = w_1 * (g_tot + q) / [kN/m] | Deflection | EN 1995-1-1 2.2.3
  value final-deflection: w_fin = w_1 * (g_tot * (1 + k_def) + q * (1 + ψ_2 * k_def)) / [kN/m] | Final deflection | EN 1995-1-1 (2.2) to (2.4)
  check deflection: w_inst / (l / n_inst) | Deflection | EN 1995-1-1 7.2
  check final-deflection: w_fin / (l / n_fin) | Final deflection | EN 1995-1-1 7.2

  ## Vibration
  use vibration: 2004
  when vibration != off
    input spacing: e = 0.6 m | Spacing of the joists | 0.3:1.5 | > 0 | From middle to middle. The line loads do not change with it.
    vibration(l, e, g_tot, q, EI)
  end
  when vibration == off
    unchecked: Vibration is not checked.
  end

  ## Fire
  input fire-time: t = 0 min | Time in fire | 0:120 | >= 0 | Exposed below and on both sides; 0 is not checked.
  when t == 0
    unchecked: Fire is not checked.
  end
  when t > 0
    d_ef = if(family == solid, 0.8 [mm], 0.7 [mm]) * t / [min] + 7 [mm] * min(1, t / 20 [min]) | Depth that each face loses | EN 1995-1-2 (4.1), table 3.1
    b_fi = max(0, b - 2 * d_ef) | Width that is left | EN 1995-1-2 4.2.2
    h_fi = max(0, h - d_ef) | Height that is left | EN 1995-1-2 4.2.2
    burnt = b_fi == 0 or h_fi == 0
    M_fi = (g_tot + ψ_2 * q) * l^2 / 8 | Moment in fire | EN 1990 6.4.3.3
    k_fi = if(family == solid, 1.25, if(family == glulam, 1.15, 1.1)) | Factor to the 20 % fractile | EN 1995-1-2 table 2.1
    k_crit,fi = if(l_ef == 0 or burnt, 1, lateral(0.78 * b_fi^2 * E_0,05 / (h_fi * l_ef))) | Lateral buckling factor in fire | EN 1995-1-1 (6.32), (6.34)
    # A section that has burnt away fails at 10, so that curves and maps go on.
    check fire: if(burnt, 10, min(10, 6 * M_fi / (b_fi * h_fi^2 * k_crit,fi * k_fi * f_m,k))) | Bending in fire | EN 1995-1-2 4.2.2
    note: In fire the live load is taken with ψ_2. Some annexes take ψ_1, which is larger.
    unchecked: In fire only bending is checked, with the top face protected, and whatever holds the beam sideways must last as long.
  end
lengths: mm
settings:
  height: 220 mm
  span: 4.2 m
  width: 75 mm
  bearing-length: 100 mm
  buckling-length: 0 m
  dead-load: 0.5 kN/m
  live-load: 1.2 kN/m
  psi2: 0.3
  self-weight: off
  notch-depth: 0 mm
  notch-distance: 100 mm
  shear-deformation: on
  deflection-limit: 300
  final-deflection-limit: 200
  vibration: 2004
  deck-stiffness: 2.4 kNm2
  damping: 0.01
  floor-width: 4 m
  unit-deflection-limit: 1.5 mm
  velocity-base: 100
  performance-level: IV
  walking-frequency: 2 Hz
  spacing: 0.6 m
  fire-time: 15 min
  tables: current
  grade: C24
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
  x: height=100 mm:600 mm
  family: none
  y: all-checks
profiles:
  show: moment
  family: none
map:
  x: height=100 mm:600 mm
  y: span=2 m:10 m
  output: utilisation
  colour: size
sensitivity:
  vary:
    - height=±20%
    - span=±20%
    - width=±20%
    - bearing-length=±20%
    - buckling-length=±20%
    - grade=C14,C16,C18,C20,C22,C24,C27,C30,C35,C40,C45,C50,GL20h,GL22h,GL24h,GL26h,GL28h,GL30h,GL32h,GL20c,GL22c,GL24c,GL26c,GL28c,GL30c,GL32c,Kerto-S
  output: utilisation
  method: tornado
  samples: 4096
optimise:
  vary:
    - height=100 mm:600 mm:stock
    - width=40 mm:240 mm:stock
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
pinned:
  - name: other
    settings:
      notch-depth: 40 mm
sliders: [height, span, width, bearing-length, buckling-length, grade]
