"""The members of one piece of timber, and the dowelled joint. Each function's docstring holds its defaults."""
from math import atan, cos, radians, sin, sqrt, tan

from rules import Timber, integral, largest, sideways, vibration, worst


def joist(s):
    """grade=C24 height=220 span=4 width=75 bearing-length=100 buckling-length=0 loads=line dead-load=0.5 live-load=1.2
    floor-dead-load=0.8 floor-live-load=2 spacing=0.6 shear-deformation=on vibration=2004 point-load=0 point-dead-load=0 point-position=0.5"""
    t, b, h, l, free = Timber(s), s.width, s.height, 1000 * s.span, 1000 * s.buckling_length
    g, q = (s.dead_load, s.live_load) if s.loads == "line" else (s.floor_dead_load * s.spacing, s.floor_live_load * s.spacing)
    g += 5e-6 * b * h * (s.self_weight == "on")

    at, seat = s.point_position * l, s.bearing_length
    pointed = s.point_load + s.point_dead_load > 0

    def loaded(a, c):
        p, f = a * g + c * q, 1000 * (a * s.point_dead_load + c * s.point_load)
        left = p * l / 2 + f * (l - at) / l
        return p, f, max(left, p * l + f - left), lambda x: left * x - p * x * x / 2 - f * max(0, x - at)

    def strength(a, c, k):
        p, f, reaction, moment = loaded(a, c)
        bending = 6 * largest(moment, 0, l) / (b * h * h) / (k * t.kh(h) * t.fm)
        checks = {"bending": bending, "lateral-buckling": bending / t.kcrit(b, h, free), "shear": 1.5 * reaction / (b * h) / (t.kcr * k * t.fv)}
        clear = max(0, min(at, l - at) - seat / 2) if pointed else l - seat
        checks["bearing"] = t.bearing(reaction, b, h, seat, clear + seat, k, room=h - s.notch_depth)
        if s.notch_depth:
            checks |= t.notch(reaction, max(moment(s.notch_distance), moment(l - s.notch_distance)), b, h, k)
        if s.hole_height:
            edges = [1000 * s.hole_position + side * (s.hole_length or s.hole_height) / 2 for side in (-1, 1)]
            shear = max(p * abs(l / 2 - x) for x in edges) + max(f * (at if x > at else l - at) / l for x in edges)
            checks |= t.hole(shear, largest(moment, *edges), b, h, k)
            near = min(edges[0], l - edges[1])
            checks["hole-distance"] = max(h / (near - (s.notch_distance if s.notch_depth else -seat / 2)), h / (2 * near - seat))
        return checks

    checks = worst(strength(*one) for one in t.combinations())
    stiffness, soft = t.E0mean * b * h**3 / 12, (s.shear_deformation == "on") * 1.2 / (t.Gmean * b * h)
    line, short = 5 * l**4 / 384 / stiffness + soft * l * l / 8, min(at, l - at)
    point = 1000 * (largest(lambda x: short * x * (l * l - short**2 - x * x) / (6 * l * stiffness), 0, l - short) + soft * at * (l - at) / l)
    checks |= t.deflections(1, line * g + point * s.point_dead_load, line * q + point * s.point_load, l)
    checks |= vibration(s, s.span, s.spacing, g, q, stiffness, 1000 * s.deck_stiffness)
    if s.fire_time:
        w, d = t.charred(b, h)
        checks["fire"] = 10 if min(w, d) <= 0 else t.in_fire(0, largest(loaded(1, s.psi2)[3], 0, l), 0, w, d, min(1, t.kh(h)), 0, free)
    return checks


def column(s):
    """grade=GL24h height=280 width=160 buckling-length=5 weak-buckling-length=2.5 compression=150 moment=12 weak-moment=0
    loads=design dead-compression=50 live-compression=55 fire-sides=4"""
    t, b, h, ly, lz = Timber(s), s.width, s.height, 1000 * s.buckling_length, 1000 * s.weak_buckling_length
    k = t.kmod() / t.gamma
    given = s.loads == "design"
    force = s.compression / k if given else max((a * s.dead_compression + c * s.live_compression) / own for a, c, own in t.combinations())
    n = 1000 * force / (b * h) / t.fc0
    my = 6e6 * abs(s.moment) / (b * h * h) / (k * t.kh(h) * t.fm)
    mz = 6e6 * abs(s.weak_moment) / (h * b * b) / (k * t.kh(b) * t.fm)
    ny, nz = n / t.kc(ly * sqrt(12) / h), n / t.kc(lz * sqrt(12) / b)
    stocky = t.relative(max(ly / h, lz / b) * sqrt(12)) <= 0.3
    checks = {"buckling": (n * n if stocky else ny) + my + 0.7 * mz, "weak-buckling": (n * n if stocky else nz) + 0.7 * my + mz}
    checks["lateral-buckling"] = sideways(my / t.kcrit(b, h, lz), nz) if lz else my
    if b > h and mz and ly:
        checks["weak-lateral-buckling"] = sideways(mz / t.kcrit(h, b, ly), ny)
    if s.fire_time:
        (w, d), factor = t.charred(b, h), min(1, t.kh(h), t.kh(b))
        n = 1000 * (s.fire_share * s.compression if given else s.dead_compression + s.psi2 * s.live_compression)
        my, mz = 1e6 * s.fire_share * abs(s.moment) + n * (h - d) / 2 * (s.fire_sides == 3), 1e6 * s.fire_share * s.weak_moment
        checks["fire"] = 10 if min(w, d) <= 0 else max(
            t.in_fire(n, my, mz, w, d, factor, ly * sqrt(12) / d, lz), (b > h) * t.in_fire(n, mz, my, d, w, factor, lz * sqrt(12) / w, ly)
        )
    return checks


def curved_beam(s):
    """grade=GL28h height=1440 inner-radius=24 span=18 width=200 slope=8 lamella-thickness=40 bearing-length=300
    restraint-spacing=2 dead-load=4 live-load=6 psi2=0"""
    t, b, h, l, slope = Timber(s), s.width, s.height, 1000 * s.span, radians(s.slope)
    r = 1000 * s.inner_radius + h / 2
    arc, leg = r * slope, (l / 2 - r * sin(slope)) / cos(slope)
    g, q = s.dead_load + 5e-6 * b * h * 2 * (arc + leg) / l * (s.self_weight == "on"), s.live_load

    def unit(u):
        """At u along the axis from the apex: the distance from the support on plan, the tilt's cosine, M and V under 1 N/mm."""
        x = l / 2 - r * sin(min(u, arc) / r) - max(0, u - arc) * cos(slope)
        tilt = cos(min(u, arc) / r)
        return x, tilt, x * (l - x) / 2, (l / 2 - x) * tilt

    def strength(p, k):
        split = 1.4 * (1e7 / (b * h * min(2 * arc, 4 / 3 * (arc + leg)))) ** 0.2 * k * t.ft90
        tension = lambda u: h / r / 4 * 6 * p * unit(u)[2] / (b * h * h) / split
        shear = lambda u: 1.5 * p * unit(u)[3] / (b * h) / (t.kcr * k * t.fv)
        bending = (1 + 0.35 * h / r + 0.6 * (h / r) ** 2) * 0.75 * p * l * l / (b * h * h) / (k * t.kh(h) * t.fm)
        checks = {
            "apex-bending": bending / min(1, 0.76 + s.inner_radius / s.lamella_thickness),
            "apex-tension": t.in_apex(tension(0), tension(0) * split, b, h, k),
            "apex-shear": t.in_apex(largest(lambda u: tension(u) + shear(u), 0, arc), tension(0) * split, b, h, k),
            "shear": shear(arc + leg),
        }
        if s.restraint_spacing:
            checks["lateral-buckling"] = bending / t.kcrit(b, h, min(1000 * s.restraint_spacing, 2 * (arc + leg)) + 2 * h)
        if s.bearing_length:
            checks["bearing"] = t.bearing(p * l / 2, b, h, s.bearing_length, l, k)
        return checks

    def work(u):
        x, tilt, moment, shear = unit(u)
        return 12 * moment * x / (t.E0mean * b * h**3) + 1.2 * shear * tilt / (t.Gmean * b * h)

    checks = worst(strength(a * g + c * q, k) for a, c, k in t.combinations())
    if s.fire_time:
        (w, d), checks["fire"] = t.charred(b, h), 10
        if min(w, d) > 0:
            # The whole section's shares, at the strengths in fire, grow as its modulus shrinks.
            whole = strength((g + s.psi2 * q) * b * h * h / (w * d * d), t.kfi())
            bending, kr = whole["apex-bending"] * t.kh(h), min(1, 0.76 + s.inner_radius / s.lamella_thickness)
            free = s.restraint_spacing and min(1000 * s.restraint_spacing, 2 * (arc + leg)) + 2 * h
            checks["fire"] = min(10, max(bending, bending * kr / t.kcrit(w, d, free), 0 if s.apex_screws else whole["apex-tension"]))
    return checks | t.deflections(integral(work, 0, arc) + integral(work, arc, arc + leg), g, q, l)


def mono_pitch_beam(s):
    """grade=GL28h low-height=400 high-height=800 span=9 width=160 bearing-length=200 restraint-spacing=2 dead-load=2.5
    live-load=4 psi2=0"""
    t, b, low, high, l = Timber(s), s.width, s.low_height, s.high_height, 1000 * s.span
    depth = lambda x: low + (high - low) * x / l
    g, q = s.dead_load + 5e-6 * b * depth(l / 2) * (s.self_weight == "on"), s.live_load
    kh = t.kh(2 * low * high / (low + high))
    free = s.restraint_spacing and min(1000 * s.restraint_spacing, l) + 2 * high

    def strength(p, k):
        bending = largest(lambda x: 3 * p * x * (l - x) / (b * depth(x) ** 2), 0, l) / (k * kh * t.fm)
        return {
            "straight-edge": bending,
            "sloping-edge": bending / t.kmalpha(atan((high - low) / l), kh),
            "lateral-buckling": bending / t.kcrit(b, high, free),
            "support-shear": 0.75 * p * l / (b * low) / (t.kcr * k * t.fv),
            "bearing": t.bearing(p * l / 2, b, high, s.bearing_length, l, k, room=low),
        }

    def sag(at):
        work = lambda x, m, v: (6 * x * (l - x) * m / (t.E0mean * depth(x) ** 2) + 1.2 * (l / 2 - x) * v / t.Gmean) / (b * depth(x))
        return integral(lambda x: work(x, x, 1), 0, at) * (1 - at / l) + integral(lambda x: work(x, l - x, -1), at, l) * at / l

    checks = worst(strength(a * g + c * q, k) for a, c, k in t.combinations()) | t.deflections(largest(sag, 0, l), g, q, l)
    if s.fire_time:
        (w, d), checks["fire"] = t.charred(b, high), 10
        if min(t.charred(b, low)) > 0:
            stress = largest(lambda x: 3 * (g + s.psi2 * q) * x * (l - x) / (w * t.charred(b, depth(x))[1] ** 2), 0, l)
            factor = min(1, kh) * min(t.kmalpha(atan((high - low) / l), kh), t.kcrit(w, d, free))
            checks["fire"] = min(10, stress / (factor * t.kfi() * t.fm))
    return checks


def tapered_beam(s):
    """grade=GL28h end-height=960 slope=3.3 width=200 length=26 span=24 bearing-length=400 restraint-spacing=2 spacing=4
    roof-load=1 self-weight=on ground-snow=1.5 wind-pressure=0 wind-suction=0 apex-relief=off psi2=0"""
    t, b, whole, l, slope = Timber(s), s.width, 1000 * s.length, 1000 * s.span, radians(s.slope)
    t.scales = False
    c, depth = (whole - l) / 2, lambda x: s.end_height + x * tan(slope)
    apex, roofing, snow, wind = depth(whole / 2), s.roof_load * s.spacing, 0.8 * s.ground_snow * s.spacing, s.wind_pressure * s.spacing
    g = roofing + 5e-6 * b * depth(whole / 4) * (s.self_weight == "on")
    moment = lambda x: whole / 2 * max(0, x - c) - x * x / 2
    stress = lambda x: 6 * moment(x) / (b * depth(x) ** 2)

    long = c > l / 10
    hogs = lambda x: -min(x, c) ** 2 / 2
    relief_lost = lambda x: -6 * hogs(x) / (b * depth(x) ** 2) * long

    kvol = (1e7 / min(b * apex**2, 2 / 3 * b * whole * depth(whole / 4))) ** 0.2

    def strength(a, on_snow, on_wind, kmod):
        k, p = kmod / t.gamma, a * g + on_snow * snow + on_wind
        lifted, size, fm = p < 0, abs(p), k * t.fm
        sagging = lambda x: size * stress(x) + on_snow * snow * relief_lost(x)
        edge, hogging = largest(sagging, c, whole / 2) / fm, -size * stress(c) / fm
        shear = 1.5 * size / (b * s.end_height) / (t.kcr * k * t.fv)
        overhang = t.kcrit(b, depth(c), c + 2 * depth(c))
        free = l if lifted else min(1000 * s.restraint_spacing, l) + 2 * apex
        checks = {
            "support-shear": shear * l / 2,
            "straight-edge": edge,
            "sloping-edge": edge / t.kmalpha(slope, tension=lifted),
            "apex-bending": (1 + 1.4 * tan(slope) + 5.4 * tan(slope) ** 2) * sagging(whole / 2) / fm,
            "overhang": max(hogging / t.kmalpha(slope, tension=not lifted), shear * c),
            "lateral-buckling": max(edge / t.kcrit(b, apex, free), hogging / overhang if overhang < 1 else 0),
        }
        for dead in (a, 1) if long and on_snow else ():
            bare = dead * g + on_wind
            top = (bare + on_snow * snow) * c * c / 2
            pressed = l - sqrt(max(0, l * l - 8 * top / bare))
            checks["lateral-buckling"] = max(checks["lateral-buckling"], 6 * top / (b * depth(c) ** 2) / fm / t.kcrit(b, depth(c), pressed))
        if not lifted:
            relief = 0.6 * (a * roofing / cos(slope) + on_snow * snow + on_wind) / b * (s.apex_relief == "on")
            across = max(0, 0.2 * tan(slope) * sagging(whole / 2) - relief)
            checks["apex-tension"] = t.in_apex(across / (1.4 * kvol * k * t.ft90), across, b, apex, k)
            checks["bearing"] = t.bearing(p * whole / 2, b, depth(c), s.bearing_length, l, k, c)
        return checks

    def work(m, v, start, end, inside=1):
        shear = lambda x: (whole / 2 - x) * inside if start >= c else -x
        return integral(lambda x: (12 * (moment if inside else hogs)(x) * m(x) / (t.E0mean * depth(x) ** 2) + 1.2 * shear(x) * v / t.Gmean) / (b * depth(x)), start, end)

    gust = t.kmod("short")
    cases = [(1.35, 1.5, 0, t.kmod()), (1.35, 0, 0, t.kmod("permanent"))]
    cases += [(1.35, 1.5, 0.9 * wind, gust), (1.35, 0.75, 1.5 * wind, gust)] if wind else []
    cases += [(1, 0, -1.5 * s.wind_suction * s.spacing, gust)] if 1.5 * s.wind_suction * s.spacing > g else []
    checks = worst(strength(*case) for case in cases)
    middle, lift = (work(lambda x: x - c, 1, c, whole / 2, inside) for inside in (1, 0))
    sags = [t.deflections(1, g * middle, snow * one, l) for one in [middle] + long * [middle - lift, lift]]
    checks |= {key: max(abs(one[key]) for one in sags) for key in sags[0]}
    if s.fire_time:
        (w, d), left = t.charred(b, apex), lambda x: t.charred(b, depth(x))[1]
        hot = lambda x, bare=long: 6 * ((g + s.psi2 * snow) * moment(x) - bare * s.psi2 * snow * hogs(x)) / (w * left(x) ** 2) / t.kfi()
        checks["fire"] = 10 if min(w, left(0)) <= 0 else min(10, max(
            largest(hot, c, whole / 2) / t.fm / min(t.kmalpha(slope), t.kcrit(w, d, s.restraint_spacing and min(1000 * s.restraint_spacing, l) + 2 * apex)),
            hot(whole / 2) / t.fm * (1 + 1.4 * tan(slope) + 5.4 * tan(slope) ** 2),
            0 if s.apex_screws else 0.2 * tan(slope) * hot(whole / 2) / (1.4 * kvol * t.ft90),
            -hot(c, 0) / t.fm / min(t.kmalpha(slope, tension=True), t.kcrit(w, left(c), c + 2 * depth(c))),
        ))
    tip, alone = (work(lambda x: -x, -1, 0, c, inside) + work(lambda x: -c, 0, c, whole / 2, inside) for inside in (1, 0))
    sinks = long and max(t.deflections(1, g * tip, snow * alone, 2 * c).values())
    return checks | ({"overhang-deflection": sinks} if sinks > 0 else {})


def dowel_joint(s):
    """grade=C24 dowel-diameter=12 per-row=4 rows=2 dowel-strength=360 side-thickness=45 middle-thickness=90 force=40
    fastener-spacing=100 row-spacing=60 end-distance=140 edge-distance=60"""
    t, d, n, rows, side, force = Timber(s), s.dowel_diameter, s.per_row, s.rows, s.side_thickness, 1000 * s.force
    fh, my = 0.082 * (1 - d / 100) * t.rho_k, 0.3 * s.dowel_strength * d**2.6
    plane = min(
        fh * side * d,
        fh * s.middle_thickness * d / 2,
        0.35 * fh * side * d * (sqrt(4 + 12 * my / (fh * d * side**2)) - 1),
        1.15 * sqrt(2 * my * fh * d),
    )
    count = rows * (1 if n == 1 else min(n, n**0.9 * (s.fastener_spacing / 13 / d) ** 0.25))
    count /= 2 if s.factors == "de" and n * rows == 1 else 1
    net = 2 * s.edge_distance + (rows - 1) * s.row_spacing - rows * d
    distances = [max(7 * d, 80) / s.end_distance, 3 * d / s.edge_distance]
    return {
        "joint": force / (2 * count * plane * t.kmod() / t.gamma_joint),
        "spacing": max(distances + [5 * d / s.fastener_spacing * (n > 1), 3 * d / s.row_spacing * (rows > 1)]),
        "net-section": force / (net * min(s.middle_thickness, 4 / 3 * side)) / (t.kmod() * t.ft0 / t.gamma),
    }
