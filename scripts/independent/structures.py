"""The sheets that describe a structure. Each function's docstring holds its defaults."""
from itertools import accumulate, product
from math import asin, atan2, cos, log, pi, radians, sin, tan

import numpy as np
from frames import Frame, line
from rules import Timber, worst


def ground_snow(s):
    """In N/mm²."""
    zones = {"A1": 0.651, "A2": 1.293, "A3": 1.935}
    return (s.ground_snow if s.snow_zone == "given" else zones[s.snow_zone] * (1 + (s.altitude / 728) ** 2)) / 1000


def peak_pressure(s, z):
    rough, least = {"II": (50, 2000), "III": (300, 5000)}[s.terrain]
    profile = log(max(z, least) / rough)
    return (1 + 7 / profile) * 0.625e-6 * (0.19 * (rough / 50) ** 0.07 * profile * s.wind_speed) ** 2


def duopitch(frame, l, ridge, roof, walls, winds):
    """Snow and wind on the members of that name. A wind is (windward slope pressed, leeward slope pressed, c_pi), or along the ridge."""
    s, e = frame.s, 1000 * frame.s.spacing
    snow = 0.8 * min(1, (60 - s.pitch) / 30) * ground_snow(s) * e
    for left, right in (1, 1), (1, 0.5), (0.5, 1):
        frame.case("snow", lambda m, left=left, right=right: ((m.name == roof) * snow * abs(m.c) * (left if m.x < l / 2 else right), 0))
    w = peak_pressure(s, ridge) * e
    slope = lambda *rows: np.interp(s.pitch, (5, 15, 30), rows)
    wall = lambda *rows: np.interp(ridge / l, (0.25, 1, 5), rows)

    def outside(m, windward, leeward):
        if m.name == walls:
            return -0.8 if windward is None else wall(0.85, 0.85, 1) * (wall(0.7, 0.8, 0.8) if m.x < l / 2 else wall(-0.3, -0.5, -0.7))
        if windward is None:
            return slope(-0.7, -0.6, -0.8)
        edge = m.x % (l / 2) < ridge / 5
        if m.x < l / 2:
            return (slope(0, 0.2, 0.7) if edge else slope(0, 0.2, 0.4)) if windward else slope(-1.2, -0.8, -0.5) if edge else slope(-0.6, -0.3, -0.2)
        return slope(0.2, 0, 0) * (edge or s.pitch < 5) if leeward else slope(-0.6, -1, -0.5) if edge else slope(-0.6, -0.4, -0.4)

    for a, b, inside in winds if w else ():
        frame.case("wind", lambda m, a=a, b=b, inside=inside: (0, w * (outside(m, a, b) - inside) if m.name in (roof, walls) else 0))


def sag(frame, points, l, suffix=""):
    instant, final = frame.moves(points)
    return {"deflection" + suffix: instant * frame.s.deflection_limit / l, "final-deflection" + suffix: final * frame.s.final_deflection_limit / l}


def continuous_beam(s):
    """grade=GL24h height=440 span=6 spans=2 width=160 spacing=2.5 span-lengths=equal span-2=6 span-3=6 span-4=6 span-5=6
    left-overhang=0 right-overhang=0 restraint-spacing=6 carries=floor dead-load=1.5 live-load=2.5 patterns=on roof-height=8
    wind-suction=0.9 wind-pressure=0.5 point-loads=0 point-position=3 point-spacing=6 point-dead-load=5 point-live-load=5
    bearing-length=120 inner-bearing-length=240 overhang-factor=2 hole-position=2 fire-time=0 snow-zone=A2 altitude=300 wind-speed=25 terrain=III"""
    t, b, h, n, e = Timber(s), s.width, s.height, int(s.spans), 1000 * s.spacing
    spans = [1000 * (getattr(s, f"span_{i + 1}") if i and s.span_lengths == "given" else s.span) for i in range(n)]
    left, right = 1000 * s.left_overhang, 1000 * s.right_overhang
    seats = list(accumulate([left] + spans))
    ends = sorted({0, *seats, seats[-1] + right})
    places = [1000 * (s.point_position + i * s.point_spacing) for i in range(int(s.point_loads))]
    edges = [1000 * s.hole_position + side * (s.hole_length or s.hole_height) / 2 for side in (-1, 1)]
    cuts = places + edges * bool(s.hole_height) + [s.notch_distance, ends[-1] - s.notch_distance] * bool(s.notch_depth)
    stretches = {a: line((a, 0), (c, 0), 80, [x - a for x in cuts]) for a, c in zip(ends, ends[1:])}
    frame = Frame(t)
    for points in stretches.values():
        frame.member("beam", points, b, h, 1000 * s.restraint_spacing)
    for x in seats:
        frame.hold((x, 0), "xy" if x == left else "y")
    variable = [((x, 0), 1000 * s.point_live_load) for x in places]
    frame.case("dead", lambda m: (s.dead_load * s.spacing + 5e-6 * b * h, 0), [((x, 0), 1000 * s.point_dead_load) for x in places])
    if s.carries == "roof":
        frame.case("snow", lambda m: (0.8 * ground_snow(s) * e, 0), variable)
        for c in -s.wind_suction, s.wind_pressure:
            frame.case("wind", lambda m, c=c: (c * peak_pressure(s, 1000 * s.roof_height) * e, 0))
    elif s.patterns == "off":
        frame.case("live", lambda m: (s.live_load * s.spacing, 0), variable)
    else:
        for a, c in zip(ends, ends[1:]):
            frame.case("live", lambda m, a=a, c=c: (s.live_load * s.spacing * (a < m.x < c), 0))
        for point in variable:
            frame.case("live", points=[point])
    frame.analyse()
    checks = frame.verify()
    k = t.kmod() / t.gamma
    t.up = max(1, t.kmod("short") / t.kmod()) if s.carries == "roof" else 1
    notched = [x for x, overhang in ((0, left), (ends[-1], right)) if s.notch_depth and not overhang]
    room = h - s.notch_depth * bool(notched)

    def forces(a, c):
        """The largest shear and moment from a to c, scaled to k_mod. Both ends are nodes of the mesh."""
        own = frame.cold.forces[[a < m.x < c for m in frame.cold.sections]]
        return [max(abs(own[:, which] @ factors).max() * t.kmod() / kmod for factors, kmod in frame.design) for which in (1, 2)]

    if notched:
        checks |= worst(t.notch(*forces(x - s.notch_distance, x + s.notch_distance), b, h, k) for x in notched)
    if s.hole_height:
        checks |= t.hole(*forces(*edges), b, h, k)
        faces = [x + side * (s.bearing_length if x in (seats[0], seats[-1]) else s.inner_bearing_length) / 2 for x in seats for side in (-1, 1)]
        inward = s.notch_distance if s.notch_depth else -s.bearing_length / 2
        clear = min(edges[0] - inward * (not left), ends[-1] - inward * (not right) - edges[1])
        checks["hole-distance"] = h / min(clear, 2 * min(abs(x - edge) for x in faces for edge in edges))
    for i, span in enumerate(spans):
        checks |= sag(frame, stretches[seats[i]], span, f"-{i + 1}")
        if s.precamber:
            moved = -frame.final[[frame.freedom(point, "y") for point in stretches[seats[i]]]]
            down, up = moved.max(), -moved.min()
            checks[f"final-deflection-{i + 1}"] = (max(0, down - s.precamber) if down > up else up + s.precamber) * s.final_deflection_limit / span
            checks["total-deflection"] = max(checks.get("total-deflection", 0), max(down, up) * s.total_deflection_limit / span)
        if i:
            near = min(span, spans[i - 1])
            checks[f"bearing-{i + 1}"] = t.bearing(k * frame.reaction((seats[i], 0)), b, h, s.inner_bearing_length, near, k, near, room, True)
    for side, i, overhang in ("left", 0, left), ("right", -1, right):
        checks[side + "-bearing"] = t.bearing(k * frame.reaction((seats[i], 0)), b, h, s.bearing_length, spans[i], k, overhang, room, True)
        if overhang:
            checks[side + "-tip"] = max(sag(frame, [(ends[i], 0)], s.overhang_factor * overhang).values())
    return checks


def truss(s):
    """grade=GL28h depth=1.6 span=24 panels=8 pitch=5 pattern=warren top-restraint=2 bottom-restraint=8 width=180 top-height=320
    bottom-height=320 web-height=160 joint-slip=200 slot-width=20 dowel-diameter=12 rows=3 spacing=5 roof-load=1 ceiling-load=0
    eaves-height=7 bearing-length=400 fire-time=0 snow-zone=A2 altitude=300 wind-speed=25 terrain=III"""
    t, b, l, n = Timber(s), s.width, 1000 * s.span, int(s.panels)
    # Places are counted in half panels.
    low = lambda i: (i * l / n / 2, 0)
    high = lambda i: (low(i)[0], 1000 * s.depth + tan(radians(s.pitch)) * min(i, 2 * n - i) * l / n / 2)
    if s.pattern == "warren":
        posts = {0, 2 * n} | ({n} if n % 2 == 0 else set())
        diagonals = [(i + side, i) for i in range(1, 2 * n, 2) for side in (-1, 1)]
    else:
        posts = range(0, 2 * n + 1, 2)
        diagonals = [pair for i in range(1, 2 * n, 2) for pair in ([(i + 1, i - 1)] if i < n else [(i - 1, i + 1)] if i > n else [(i - 1, i), (i + 1, i)])]
    ridge, frame = 1000 * s.eaves_height + high(n)[1], Frame(t)
    tops = sorted({*posts, *(top for _, top in diagonals)})
    for i, j in zip(tops, tops[1:]):
        cuts = [(x - high(i)[0]) / cos(radians(s.pitch)) for x in (ridge / 5, l / 2 + ridge / 5)]
        frame.member("upper", line(high(i), high(j), 6, cuts)[:-1] + [high(j)], b, s.top_height, 1000 * s.top_restraint, own=[high(n)])
    lower = [point for i in range(n) for point in line(low(2 * i), low(2 * i + 2), 9)[:-1]] + [low(2 * n)]
    frame.member("lower", lower, b, s.bottom_height, 1000 * s.bottom_restraint, 4)
    for i, j in diagonals + [(i, i) for i in posts]:
        frame.member("web", [low(i), high(j)], b, s.web_height, sides=4, bar=True, slip=1000 * s.joint_slip)
    frame.hold(low(0), "xy")
    frame.hold(low(2 * n), "y")
    frame.case("dead", lambda m: (5e-6 * b * m.h + s.spacing * {"upper": s.roof_load, "lower": s.ceiling_load}.get(m.name, 0), 0))
    duopitch(frame, l, ridge, "upper", None, TRUSS_WINDS)
    frame.analyse()
    checks = frame.verify() | sag(frame, lower, l)
    for key, names, h in ("top", ["upper"], s.top_height), ("bottom", ["lower"], s.bottom_height), ("web", ["web"], s.web_height):
        area = (b - s.slot_width) * (h - s.rows * s.dowel_diameter)
        least, most = frame.envelope(names, 0)
        push, pull = max(0, -least) / area / t.fc0, max(0, most) / area / t.ft0
        bending = 6 * max(map(abs, frame.envelope(names, 2))) / (area * h * t.fm)
        checks[key + "-net"] = max(push, pull) if key == "web" else max(push**2, pull) + bending
    if s.bearing_length:
        checks["bearing"] = t.bearing(max(frame.reaction(low(0)), frame.reaction(low(2 * n))), b, s.bottom_height, s.bearing_length, l, 1)
    return checks


def arch(s):
    """grade=GL28h rise=5 height=680 span=30 width=200 hinges=three thrust=tie restraint-spacing=3 tie-diameter=48 tie-strength=270
    spacing=5 roof-load=1 eaves-height=4 lamella-thickness=40 fire-time=0 snow-zone=A2 altitude=300 wind-speed=25 terrain=III"""
    t, l, f, e, tied = Timber(s), 1000 * s.span, 1000 * s.rise, 1000 * s.spacing, s.thrust == "tie"
    r = f / 2 + l * l / (8 * f)
    half = atan2(l / 2, r - f)
    snowy = min(half, pi / 3)
    peak = asin(sin(snowy) / 2)
    marks = sorted({round(side * a, 12) for a in (0, peak, snowy, half / 2, half) for side in (-1, 1)})
    angles = [a for p, q in zip(marks, marks[1:]) for a in np.linspace(p, q, 2 + int(80 * (q - p) / half))[:-1]] + [half]
    points = [(0, 0)] + [(l / 2 + r * sin(a), f - r + r * cos(a)) for a in angles[1:-1]] + [(l, 0)]
    angle = lambda x, y: atan2(x - l / 2, y + r - f)
    frame, area = Frame(t), tied * pi * s.tie_diameter**2 / 4
    frame.member("arch", points, s.width, s.height, 1000 * s.restraint_spacing, radius=r, tangent=lambda at: -angle(*at),
                 own=[points[angles.index(0)]] * (s.hinges == "three"))
    if tied:
        frame.member("tie", [(0, 0), (l, 0)], bar=True, steel=210000 * area)
    frame.hold((0, 0), "xy")
    frame.hold((l, 0), "y" if tied else "xy")
    on = lambda load: lambda m: load(m, angle(m.x, m.y)) if m.name == "arch" else (0, 0)
    frame.case("dead", on(lambda m, a: (s.roof_load * s.spacing + 5e-6 * m.b * m.h + 7850 * 9.81e-9 * area * m.c, 0)))
    snow, drift, w = ground_snow(s) * e, min(2, 0.2 + 10 * f / l), peak_pressure(s, 1000 * s.eaves_height + f) * e
    frame.case("snow", on(lambda m, a: (0.8 * snow * m.c * (abs(a) < snowy), 0)))
    for side in 1, -1:
        frame.case("snow", on(lambda m, a, side=side: (drift * snow * m.c * np.interp(side * a, (-snowy, -peak, 0, peak, snowy), (0, 0.5, 0, 1, 0)), 0)))
    raised = np.interp(1000 * s.eaves_height / l, (0, 0.5), (1.6 * f / l, -1.2))
    for first, inside in ((raised, 0.2), (1.6 * f / l, -0.3)) if w else ():
        frame.case("wind", on(lambda m, a, first=first, inside=inside: (0, w * ((first if a < -half / 2 else -0.7 - f / l if a < half / 2 else -0.4) - inside))))
    if w:
        frame.case("wind", on(lambda m, a: (0, w * (-0.8 - 0.2))))
    frame.analyse()
    checks = frame.verify() | sag(frame, points, l)
    if tied:
        least, most = frame.envelope(["tie"], 0, scaled=False)
        checks |= {"tie": most / area / s.tie_strength, "tie-slack": max(0, 1 - least / frame.cold.forces[-1, 0, 0])}
    return checks


def portal_frame(s):
    """grade=GL28h rafter-height=920 column-height=920 span=15 width=200 eaves-height=5 pitch=15 restraint-spacing=2.5 feet=pinned
    column-restraint=5 knees=rigid knee-stiffness=80000 ridge=hinged spacing=5 roof-load=1 sway-limit=150 fire-time=0 snow-zone=A2 altitude=300
    wind-speed=25 terrain=III joint-efficiency=0.7"""
    t, l, eaves, held = Timber(s), 1000 * s.span, 1000 * s.eaves_height, 1000 * s.restraint_spacing
    top, frame, rafters = (l / 2, eaves + l / 2 * tan(radians(s.pitch))), Frame(t), []
    knees = (0, eaves), (l, eaves)
    for a, c in (knees[0], top), (top, knees[1]):
        points = line(a, c, 40, [top[1] / 5 / cos(radians(s.pitch))])[:-1] + [c]
        frame.member("rafter", points, s.width, s.rafter_height, held, own=[top] * (s.ridge == "hinged"))
        rafters += points
    for knee, way in zip(knees, (1, -1)):
        soft = s.knees == "semi-rigid"
        frame.member("column", (line((knee[0], 0), knee, 12)[:-1] + [knee])[::way], s.width, s.column_height, 1000 * s.column_restraint, 4, own=[knee] * soft)
        frame.hold((knee[0], 0), "xyr" if s.feet == "fixed" else "xy")
        if soft:
            end = frame.elements[-1].rows[5] if way == 1 else next(e for e in frame.elements if e.name == "column" and e.p == knee).rows[2]
            frame.springs.append((end, frame.freedom(knee, "r"), 1e6 * s.knee_stiffness))
    frame.case("dead", lambda m: (5e-6 * m.b * m.h + s.roof_load * s.spacing * (m.name == "rafter"), 0))
    duopitch(frame, l, top[1], "rafter", "column", PORTAL_WINDS)
    frame.analyse()
    joints = {"knee": ("column", knees, min(s.rafter_height, s.column_height))}
    joints |= {"ridge": ("rafter", [top], s.rafter_height)} if s.ridge == "rigid" else {}
    joints |= {"foot": ("column", [(0, 0), (l, 0)], s.column_height)} if s.feet == "fixed" else {}
    checks = {key: 6 * frame.moment(name, at) / (s.width * h * h * t.fm * s.joint_efficiency) for key, (name, at, h) in joints.items()}
    return checks | frame.verify() | sag(frame, rafters, l) | {"sway": frame.moves(knees, "x")[0] * s.sway_limit / eaves}


TRUSS_WINDS = [(False, False, 0.2), (True, True, -0.3), (True, False, -0.3), (None, None, 0.2)]
PORTAL_WINDS = [(a, b, inside) for a, b in [*product((False, True), repeat=2), (None, None)] for inside in (0.2, -0.3)]
