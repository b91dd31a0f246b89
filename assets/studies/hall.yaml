format: 3
title: "Hall: which scheme is cheapest"
notes: >-
  Five schemes for a hall, each with its purlins and columns, under the same loads and fire time. Set the span, the
  length and the loads, and each scheme is sized again. The named figures chart cost and carbon against span and spacing.
  The rates are indicative, and foundations are left out.
model: hall.calc
sheet: |
  title: Hall
  unchecked: Foundations, bracing, gables, cladding and transport are neither checked nor priced.
  unchecked: The purlins' weight is an allowance, which counts in full against suction too.

  ## Hall
  choice scheme: tapered-beam, curved-beam, three-hinged-frame, truss, tied-arch | Scheme
  input span: l = 22 m | Span | 12:34 step 0.5 | > 0
  input spacing: e_max = 6 m | Spacing | 3:8 step 0.2 | > 0 | The most between two frames. The bays are made equal.
  input length: L = 48 m | Length | 20:100 step 1 | > 0
  input eaves-height: H = 6 m | Eaves height | 4:9 step 0.1 | > 0
  input roof-load: g = 0.7 kN/m2 | Dead load of the roof | 0.2:2 | >= 0 | Without the purlins and the frames, whose weight is added.
  input ground-snow: s_k = 1.5 kN/m2 | Ground snow load | 0.5:4 | >= 0
  input fire-time: t = 30 min | Time in fire | 0:60 step 15 | >= 0
  g_p [kN/m2] = 0.0225 [kN/m3] * e_max * max(1, (g + s_k) / 2 [kN/m2])^(2 / 3) | Allowance for the weight of the purlins
  q_p [kN/m2] = wind(H + l / 6)
  n = ceil(L / e_max) + 1 | Number of frames
  e [m] = L / (n - 1) | Length of a bay
  β = if(scheme == tapered-beam, 3 [deg], if(scheme == truss, 5 [deg], if(scheme == curved-beam, 8 [deg], 15 [deg]))) | Slope of the roof
  m = 2 * ceil(l / 6 [m]) | Panels of a truss
  M_w [kNm] = 1.5 * q_p * e * H^2 / 8 | Design moment from wind on a column

  part purlin: purlin | Purlins | times (2 * ceil(l / cos(β) / 4 [m]) + 1) * (n - 1) / 2
  set purlin.span = e
  set purlin.spans = 2
  set purlin.spacing = 2 [m]
  # Near its springings an arch is far steeper than on average.
  set purlin.slope = if(scheme == tied-arch, 30 [deg], β)
  set purlin.roof-load = g
  set purlin.roof-height = H + l / 6
  set purlin.snow-zone = given
  set purlin.ground-snow = s_k
  set purlin.fire-time = t
  set purlin.wind-speed = {wind-speed}
  set purlin.terrain = {terrain}
  # With an allowance in place of their weight, the purlins can be sized apart from what carries them.
  rule: {purlin.own-weight} <= g_p | The purlins weigh more than is allowed for.
  g_r [kN/m2] = (g + g_p) / cos(β) | Dead load on plan, with the purlins
  when scheme == tapered-beam
    part tapered: tapered-beam | Tapered beams | times n
    set tapered.span = l
    set tapered.length = l + 0.4 [m]
    set tapered.slope = β
    set tapered.wind-pressure = 0.3 * q_p
    set tapered.wind-suction = 1.2 * q_p
    set tapered.load-duration = short
    set tapered.spacing = e
    set tapered.roof-load = g_r
    set tapered.snow-zone = given
    set tapered.ground-snow = s_k
    set tapered.fire-time = t
  end
  when scheme == curved-beam
    part curved: curved-beam | Curved beams | times n
    set curved.span = l
    set curved.slope = β
    set curved.bearing-length = 400 [mm]
    set curved.inner-radius = 1.5 * l
    set curved.dead-load = g_r * e
    set curved.live-load = 0.8 * s_k * e
    set curved.self-weight = on
    set curved.load-duration = short
    set curved.fire-time = t
    unchecked: The curved beams are not checked for wind, and their spread is left to a sliding support.
  end
  when scheme == three-hinged-frame
    part frame: frame-joint | Frames | times n
    set frame.geometry = outline
    set frame.frame-span = l
    set frame.eaves-height = H
    set frame.pitch = β
    set frame.building-length = L
    set frame.hinge-height = {frame.height} / 2
    set frame.restraint-spacing = 2 [m]
    set frame.load-duration = short
    set frame.spacing = e
    set frame.roof-load = g_r
    set frame.snow-zone = given
    set frame.ground-snow = s_k
    set frame.fire-time = t
    set frame.wind-speed = {wind-speed}
    set frame.terrain = {terrain}
    unchecked: The three-hinged frames need foundations or a floor tie for their thrust, which is not priced.
  end
  when scheme == truss
    part truss: truss | Trusses | times n
    set truss.span = l
    set truss.depth = l / 14
    set truss.pitch = β
    set truss.panels = m
    set truss.eaves-height = H
    set truss.bottom-height = {truss.top-height}
    set truss.spacing = e
    set truss.roof-load = g_r
    set truss.snow-zone = given
    set truss.ground-snow = s_k
    set truss.fire-time = t
    set truss.wind-speed = {wind-speed}
    set truss.terrain = {terrain}
    unchecked: The joints of the trusses and arches are priced by an allowance of steel, and need protection from fire.
  end
  when scheme == tied-arch
    part arch: arch | Tied arches | times n
    set arch.span = l
    set arch.rise = l / 6
    set arch.eaves-height = H
    set arch.restraint-spacing = 2 [m]
    set arch.spacing = e
    set arch.roof-load = g_r
    set arch.snow-zone = given
    set arch.ground-snow = s_k
    set arch.fire-time = t
    set arch.wind-speed = {wind-speed}
    set arch.terrain = {terrain}
    unchecked: The ties of the arches need protection from fire, which is not priced.
  end
  when scheme != three-hinged-frame
    part post: column | Columns | times 2 * n
    set post.length = H
    set post.buckling-length = H
    set post.weak-buckling-length = H / 2
    set post.loads = characteristic
    set post.dead-compression = if(scheme == tapered-beam, {tapered.dead-reaction}, if(scheme == curved-beam, {curved.dead-reaction}, if(scheme == truss, {truss.dead-reaction}, if(scheme == tied-arch, {arch.dead-reaction}, 0))))
    set post.live-compression = if(scheme == tapered-beam, {tapered.live-reaction}, if(scheme == curved-beam, {curved.live-reaction}, if(scheme == truss, {truss.snow-reaction}, if(scheme == tied-arch, {arch.snow-reaction}, 0))))
    set post.moment = M_w
    set post.load-duration = short
    set post.psi2 = 0
    set post.fire-time = t
    unchecked: The columns are pinned, and held by the braced roof. Their shoes, with a plate 400 mm long, are not designed.
  end

  value floor-cost: c [EUR/m2] = {cost} / (l * L) | Cost of a m² of floor
  value floor-carbon: k [kg/m2] = {carbon} / (l * L) | Embodied carbon of a m² of floor

  drawing section: Section of the hall
  when scheme != three-hinged-frame
    draw timber: -{post.height} / 2, 0, {post.height}, H
    draw timber: l - {post.height} / 2, 0, {post.height}, H
  end
  when scheme == tapered-beam
    h_t = {tapered.end-height}
    draw timber: 0, H; l, H; l, H + h_t; l / 2, H + h_t + l / 2 * tan(β); 0, H + h_t
  end
  when scheme == curved-beam
    r = 1.5 * l
    y_c(x) = H + if(abs(x - l / 2) > r * sin(β), (l / 2 - abs(x - l / 2)) * tan(β), l / 2 * tan(β) - r / cos(β) + sqrt(r^2 - (x - l / 2)^2))
    h_c = {curved.height}
    draw timber: 0 [m], y_c(0 [m]); 0.3 * l, y_c(0.3 * l); 0.4 * l, y_c(0.4 * l); 0.5 * l, y_c(0.5 * l); 0.6 * l, y_c(0.6 * l); 0.7 * l, y_c(0.7 * l); l, y_c(l); l, y_c(l) + h_c; 0.7 * l, y_c(0.7 * l) + h_c; 0.6 * l, y_c(0.6 * l) + h_c; 0.5 * l, y_c(0.5 * l) + h_c; 0.4 * l, y_c(0.4 * l) + h_c; 0.3 * l, y_c(0.3 * l) + h_c; 0 [m], y_c(0 [m]) + h_c
  end
  when scheme == three-hinged-frame
    h_k = {frame.height}
    y_r = H + l / 2 * tan(β)
    draw timber: 0, 0; h_k / 2, 0; h_k, H - 0.75 * h_k; l / 2, y_r - h_k / 2; l / 2, y_r; 0, H
    draw timber: l, 0; l - h_k / 2, 0; l - h_k, H - 0.75 * h_k; l / 2, y_r - h_k / 2; l / 2, y_r; l, H
  end
  when scheme == truss
    h_u = {truss.top-height}
    y_t(x) = H + h_u / 2 + l / 14 + (l / 2 - abs(x - l / 2)) * tan(β)
    for i = 1:m
      draw line: (i - 1) * l / m, H + h_u / 2; (i - 0.5) * l / m, y_t((i - 0.5) * l / m); i * l / m, H + h_u / 2
    end
    draw line: 0, H; 0, y_t(0 [m])
    draw line: l, H; l, y_t(l)
    draw timber: 0, H, l, h_u
    draw timber: 0, y_t(0 [m]) - h_u / 2; l / 2, y_t(l / 2) - h_u / 2; l, y_t(l) - h_u / 2; l, y_t(l) + h_u / 2; l / 2, y_t(l / 2) + h_u / 2; 0, y_t(0 [m]) + h_u / 2
  end
  when scheme == tied-arch
    y_a(x) = H + 2 / 3 * x * (1 - x / l)
    h_a = {arch.height}
    draw line: 0, H + h_a / 2; l, H + h_a / 2
    draw timber: 0 [m], y_a(0 [m]); 0.125 * l, y_a(0.125 * l); 0.25 * l, y_a(0.25 * l); 0.375 * l, y_a(0.375 * l); 0.5 * l, y_a(0.5 * l); 0.625 * l, y_a(0.625 * l); 0.75 * l, y_a(0.75 * l); 0.875 * l, y_a(0.875 * l); l, y_a(l); l, y_a(l) + h_a; 0.875 * l, y_a(0.875 * l) + h_a; 0.75 * l, y_a(0.75 * l) + h_a; 0.625 * l, y_a(0.625 * l) + h_a; 0.5 * l, y_a(0.5 * l) + h_a; 0.375 * l, y_a(0.375 * l) + h_a; 0.25 * l, y_a(0.25 * l) + h_a; 0.125 * l, y_a(0.125 * l) + h_a; 0 [m], y_a(0 [m]) + h_a
  end
  draw line: -0.05 * l, 0; 1.05 * l, 0
  draw dimension: 0, 0; l, 0 | l | -1
  draw dimension: 0, 0; 0, H | H

  # Made by a language model, and not reviewed.
  words: Hall | sl: Hala | de: Halle
  words: Scheme | sl: Sistem | de: System
  words: tapered beam | sl: dvokapni nosilec | de: Satteldachträger
  words: curved beam | sl: ukrivljeni nosilec | de: gekrümmter Träger
  words: three hinged frame | sl: tročlenski okvir | de: Dreigelenkrahmen
  words: truss | sl: paličje | de: Fachwerk
  words: tied arch | sl: lok z vezjo | de: Bogen mit Zugband
  words: Span | sl: Razpon | de: Stützweite
  words: Spacing | sl: Razmik | de: Abstand
  words: Length | sl: Dolžina | de: Länge
  words: Eaves height | sl: Višina kapi | de: Traufhöhe
  words: Dead load of the roof | sl: Stalna obtežba strehe | de: Ständige Last des Dachs
  words: Ground snow load | sl: Obtežba snega na tleh | de: Schneelast auf dem Boden
  words: Time in fire | sl: Čas požara | de: Branddauer
  words: Allowance for the weight of the purlins | sl: Predpostavljena teža leg | de: Angenommenes Gewicht der Pfetten
  words: Number of frames | sl: Število okvirov | de: Anzahl der Rahmen
  words: Length of a bay | sl: Dolžina polja | de: Länge eines Felds
  words: Slope of the roof | sl: Naklon strehe | de: Dachneigung
  words: Panels of a truss | sl: Število polj paličja | de: Felder eines Fachwerks
  words: Design moment from wind on a column | sl: Projektni moment zaradi vetra na stebru | de: Bemessungsmoment aus Wind auf eine Stütze
  words: Dead load on plan, with the purlins | sl: Stalna obtežba na tloris, z legami | de: Ständige Last auf den Grundriss, mit den Pfetten
  words: Purlins | sl: Lege | de: Pfetten
  words: Tapered beams | sl: Dvokapni nosilci | de: Satteldachträger
  words: Curved beams | sl: Ukrivljeni nosilci | de: Gekrümmte Träger
  words: Frames | sl: Okviri | de: Rahmen
  words: Trusses | sl: Paličja | de: Fachwerke
  words: Tied arches | sl: Loki z vezjo | de: Bögen mit Zugband
  words: Columns | sl: Stebri | de: Stützen
  words: Cost of a m² of floor | sl: Strošek na m² tlorisa | de: Kosten je m² Grundfläche
  words: Embodied carbon of a m² of floor | sl: Vgrajeni ogljik na m² tlorisa | de: Graue Emissionen je m² Grundfläche
  words: Section of the hall | sl: Prerez hale | de: Schnitt der Halle
  words: The purlins weigh more than is allowed for. | sl: Lege so težje, kot je predpostavljeno. | de: Die Pfetten wiegen mehr als angenommen.
  words: Foundations, bracing, gables, cladding and transport are neither checked nor priced. | sl: Temelji, zavetrovanje, čelne stene, obloge in prevoz niso ne preverjeni ne ovrednoteni. | de: Fundamente, Aussteifung, Giebel, Bekleidung und Transport sind weder nachgewiesen noch bepreist.
  words: The purlins' weight is an allowance, which counts in full against suction too. | sl: Teža leg je predpostavljena in se v celoti upošteva tudi proti srku. | de: Das Gewicht der Pfetten ist angenommen und zählt auch gegen Sog voll.
  words: The curved beams are not checked for wind, and their spread is left to a sliding support. | sl: Ukrivljeni nosilci niso preverjeni na veter, njihov razmik podpor pa prevzame drsna podpora. | de: Die gekrümmten Träger sind nicht für Wind nachgewiesen, und ihre Spreizung nimmt ein Gleitlager auf.
  words: The three-hinged frames need foundations or a floor tie for their thrust, which is not priced. | sl: Tročlenski okviri za vodoravno reakcijo potrebujejo temelje ali vez v tleh, kar ni ovrednoteno. | de: Die Dreigelenkrahmen brauchen für ihren Schub Fundamente oder ein Zugband im Boden, was nicht bepreist ist.
  words: The joints of the trusses and arches are priced by an allowance of steel, and need protection from fire. | sl: Spoji paličij in lokov so ovrednoteni s predpostavljeno maso jekla in potrebujejo požarno zaščito. | de: Die Knoten der Fachwerke und Bögen sind mit einer angenommenen Stahlmasse bepreist und brauchen Brandschutz.
  words: The ties of the arches need protection from fire, which is not priced. | sl: Vezi lokov potrebujejo požarno zaščito, ki ni ovrednotena. | de: Die Zugbänder der Bögen brauchen Brandschutz, der nicht bepreist ist.
  words: The columns are pinned, and held by the braced roof. Their shoes, with a plate 400 mm long, are not designed. | sl: Stebri so členkasti in jih drži zavetrovana streha. Njihovi čevlji s ploščo dolžine 400 mm niso dimenzionirani. | de: Die Stützen sind gelenkig und vom ausgesteiften Dach gehalten. Ihre Schuhe mit einer 400 mm langen Platte sind nicht bemessen.
settings:
  purlin.height: 320 mm
  tapered.end-height: 1120 mm
  tapered.bearing-screw-length: 400 mm
  curved.height: 1480 mm
  curved.apex-screws: 2
  curved.bearing-screw-length: 400 mm
  frame.height: 2000 mm
  frame.width: 160 mm
  truss.top-height: 280 mm
  truss.width: 160 mm
  arch.height: 960 mm
  arch.tie-diameter: 42 mm
  post.height: 360 mm
  post.width: 160 mm
optimise:
  vary:
    - scheme
    - purlin.height=160/200/240/280/320/360/400/480
    - purlin.width=120/160/200
    - tapered.end-height=400 mm:2000 mm:stock
    - tapered.width=160/200/240
    - tapered.apex-screws=0/2
    - tapered.bearing-screws=0/8/12
    - curved.height=600 mm:2600 mm:26
    - curved.width=160/200/240
    - curved.apex-screws=0/2
    - curved.bearing-screws=0/8/12
    - frame.height=800 mm:2400 mm:21
    - frame.width=160/200/240
    - truss.top-height=200 mm:440 mm:stock
    - truss.width=160/200/240/280
    - truss.web-height=120/160/200
    - arch.height=320 mm:1120 mm:11
    - arch.width=160/200
    - arch.tie-diameter=30/42/56
    - post.height=240/280/320/360/400/480
    - post.width=160/200/240
  minimise: [cost, carbon]
view: optimise
design-chart:
  x: span=12 m:34 m:12
  y: best floor-cost
  family: scheme
figures:
  - name: cost-span
    title: Cost against span
    view: design-chart
  - name: carbon-span
    title: Carbon against span
    view: design-chart
    optimise: {minimise: [carbon]}
    design-chart: {y: best floor-carbon}
  - name: cost-spacing
    title: Cost against spacing
    view: design-chart
    design-chart: {x: spacing=3/4/4.8/6/8}
  - name: carbon-spacing
    title: Carbon against spacing
    view: design-chart
    optimise: {minimise: [carbon]}
    design-chart: {x: spacing=3/4/4.8/6/8, y: best floor-carbon}
first: [span, length, spacing, eaves-height, roof-load, ground-snow, wind-speed, fire-time, scheme]
sliders: [span, spacing, ground-snow, fire-time, scheme]
