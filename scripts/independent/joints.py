"""The members with a large finger joint. Each function's docstring holds its defaults. Points and forces are complex numbers."""
from cmath import phase
from math import atan, cos, log, pi, sin, sqrt

from rules import Timber, sideways, worst

SLICES = 300


def lower_class(s):
    return Timber(s, f"GL{max(24, int(s.grade[2:4]) - 4)}{s.grade[4]}")


def spliced_beam(s):
    """grade=GL28h span=18 joint-position=4.5 width=200 height=1120 restraint-spacing=2 dead-load=4.5 live-load=5.5 axial-force=0"""
    t, low, b, h, l, x = Timber(s), lower_class(s), s.width, s.height, 1000 * s.span, 1000 * s.joint_position
    g, q, free = s.dead_load + 5e-6 * b * h * (s.self_weight == "on"), s.live_load, min(1000 * s.restraint_spacing, l)
    n = 1000 * s.axial_force / (b * h)

    def strength(p, k, lasting):
        axial = lambda one: n / (k * one.ft0) if n >= 0 else -n / (k * one.fc0 * one.kc(l * sqrt(12) / h, lasting))
        bending = 0.75 * p * l * l / (b * h * h) / (k * t.fm)
        return {
            "joint-bending": (axial(low) + 3 * p * x * (l - x) / (b * h * h) / (k * low.fm)) / 0.8,
            "joint-shear": 1.5 * p * abs(l / 2 - x) / (0.8 * b * h) / (low.kcr * k * low.fv),
            "member-bending": axial(t) + bending,
            "support-shear": 0.75 * p * l / (b * h) / (t.kcr * k * t.fv),
            "lateral-buckling": sideways(bending / t.kcrit(b, h, free), -n / (k * t.fc0 * t.kc(free * sqrt(12) / b, lasting))),
        }

    unit = 60 * l**4 / (384 * t.E0mean * b * h**3) + 0.15 * l * l / (t.Gmean * b * h)
    checks = worst(strength(a * g + c * q, k, c == 0) for a, c, k in t.combinations()) | t.deflections(unit, g, q, l)
    if s.fire_time:
        (w, d), axial = t.charred(b, h), -1000 * s.fire_share * s.axial_force
        moment = (g + s.psi2 * q) * l * l / 8 + abs(axial) * (h - d) / 2 * (s.fire_sides == 3)
        checks["fire"] = t.in_fire(axial, moment, 0, w, d, 1, l * sqrt(12) / d, free)
    return checks


def cross(one, other):
    return (one.conjugate() * other).imag


def meet(point, way, other, other_way):
    return point + way * cross(other - point, other_way) / cross(way, other_way)


class Member:
    """From its hinge to the knee. `side` is 1 for the column, whose outside is to its left, and -1 for the rafter."""

    def __init__(self, s, hinge, knee, side):
        self.hinge, self.side, self.length = hinge, side, abs(knee - hinge)
        self.way, self.step = (knee - hinge) / self.length, self.length / SLICES
        self.taper, self.outward = (s.height - s.hinge_height) / (2 * self.length), 1j * side * self.way
        self.depth = lambda x: s.hinge_height + 2 * self.taper * x
        self.middles = [(i + 0.5) * self.step for i in range(SLICES)]

    def face(self, sign):
        return self.hinge + sign * self.outward * self.depth(0) / 2, self.way + sign * self.outward * self.taper

    def loads(self, intensity):
        return [(self.hinge + self.way * x, intensity(x) * self.step) for x in self.middles]

    def forces(self, at_hinge, loads):
        """The closing moment, the compression and the shear at each end of a slice."""
        force, moment, found = at_hinge, cross(self.hinge, at_hinge), []
        for i, (point, load) in enumerate([(0, 0)] + loads):
            force, moment = force + load, moment + cross(point, load)
            here = self.hinge + self.way * self.step * i
            found.append((self.side * (moment - cross(here, force)), (force / self.way).real, -self.side * (force / self.way).imag))
        return found


def between(x, rows, figures):
    x = min(rows[-1], max(rows[0], x))
    i = 0 if x <= rows[1] else 1
    return figures[i] + (figures[i + 1] - figures[i]) * (x - rows[i]) / (rows[i + 1] - rows[i])


def winds(s, ridge, slope):
    """For each half in each case: the load on its wall, roof and edge zone, and whether it lies to windward. Terrain II."""
    z, degrees, ratio = ridge.imag, slope * 180 / pi, ridge.imag / (2 * ridge.real)
    w = (1 + 7 / log(z / 50)) * 0.625e-3 * (0.19 * log(z / 50) * s.wind_speed) ** 2 * s.spacing
    roof = lambda *figures: between(degrees, (5, 15, 30), figures)
    wall = lambda *figures: between(ratio, (0.25, 1, 5), figures) * between(ratio, (0.25, 1, 5), (0.85, 0.85, 1))
    fronts = [(wall(0.7, 0.8, 0.8), roof(-0.6, -0.3, -0.2), roof(-1.2, -0.8, -0.5)), (wall(0.7, 0.8, 0.8), roof(0, 0.2, 0.4), roof(0, 0.2, 0.7))]
    backs = [(wall(-0.3, -0.5, -0.7), roof(-0.6, -0.4, -0.4), roof(-0.6, -1, -0.5)), (wall(-0.3, -0.5, -0.7), 0, roof(0.2, 0, 0))]
    along = [(-0.8, *[roof(-0.7, -0.6, -0.8)] * 2), (-0.5, *[roof(-0.6, -0.5, -0.5)] * 2)]
    for inside in (0.2, -0.3):
        net = lambda figures, windward: ([w * (figure - inside) for figure in figures], windward)
        for front, back in [(front, back) for front in fronts for back in backs] + [(both, both) for both in along]:
            yield net(front, True), net(back, False)
            yield net(back, False), net(front, True)


def axes_within_outline(s):
    """Moves the knee and the ridge until the facade is plumb and the roof's face has its eaves and its pitch."""
    knee, ridge = 1000j * s.eaves_height, 1000 * complex(s.frame_span / 2, s.eaves_height)
    for _ in range(100):
        wall, roof = Member(s, 0j, knee, 1).face(1), Member(s, ridge, knee, -1).face(1)
        knee += complex(-wall[1].real * abs(knee), 1000 * s.eaves_height - meet(*wall, *roof).imag)
        ridge += 1j * (s.pitch * pi / 180 - phase(-roof[1])) * ridge.real
    return knee, ridge


def frame_joint(s):
    """grade=GL28h joint=double height=1600 width=240 insert-width=400 hinge-height=800 column-height=4 column-offset=0.4
    geometry=axes rafter-run=12.5 rafter-rise=3.2 restraint-spacing=6 spacing=3.5 roof-load=0.83 ground-snow=1.5 wind-speed=25 psi2=0"""
    t, low, b = Timber(s), lower_class(s), s.width
    knee = 1000 * complex(s.column_offset, s.column_height)
    ridge = knee + 1000 * complex(s.rafter_run, s.rafter_rise)
    if s.geometry == "outline":
        knee, ridge = axes_within_outline(s)
    members = post, beam = Member(s, 0j, knee, 1), Member(s, ridge, knee, -1)
    slope = phase(-beam.face(1)[1])
    insert = s.insert_width * (s.joint == "double")
    alpha = (phase(post.face(1)[1]) - slope) / (4 if s.joint == "double" else 2)
    corner = meet(*post.face(-1), *beam.face(-1))
    joint = [one.depth(((corner - one.hinge) / one.way).real - insert / (2 * cos(2 * alpha))) for one in members]
    kalpha = sqrt((low.fc0 * sin(alpha) ** 2 / (2 * low.fc90)) ** 2 + (low.fc0 * sin(2 * alpha) / (3 * low.fv)) ** 2 + cos(alpha) ** 4)

    def solve(near, far, on_ridge=0):
        turning = [-sum(cross(*load) for side in half for load in side) + on_ridge * ridge.real for half in (near, far)]
        push = complex(-sum(turning) / (2 * ridge.imag), (turning[0] - turning[1]) / (2 * ridge.real) - on_ridge)
        return post.forces(-push - sum(load for side in near for _, load in side), near[0]), beam.forces(push, near[1])

    def blown(figures, windward):
        wall, field, edge = figures
        zone = min(42000, 2 * ridge.imag) / 10 / -beam.way.real
        share = lambda x: min(1, max(0, (zone - (beam.length - x if windward else x)) / beam.step + 0.5))
        return post.loads(lambda x: -wall * post.outward), beam.loads(lambda x: -(field + (edge - field) * share(x)) * beam.outward)

    down = lambda on_post, on_beam: (post.loads(lambda x: -1j * on_post(x)), beam.loads(lambda x: -1j * on_beam(x)))
    weight = down(lambda x: 5e-6 * b * post.depth(x), lambda x: 5e-6 * b * beam.depth(x) + s.roof_load * s.spacing)
    none, half, full = (down(lambda x: 0, lambda x: -share * 0.8 * s.ground_snow * s.spacing * beam.way.real) for share in (0, 0.5, 1))
    if s.geometry == "outline":
        eaves = meet(*post.face(1), *beam.face(1))
        foot, top = complex(eaves.real, 0), meet(*beam.face(1), ridge, 1j)

        def clad(on_wall, on_roof):
            """From the force on each stretch of wall and roof. A member takes what lies beside it, and the corner the rest."""
            parts = [[(one.hinge + one.way * x, 0) for x in one.middles] for one in members] + [[]]
            for one, own, start, load in zip(members, parts, (foot, top), (on_wall, on_roof)):
                for i in range(2 * SLICES):
                    stretch = (eaves - start) / (2 * SLICES)
                    point = start + stretch * (i + 0.5)
                    place = max(0, int(((point - one.hinge) / one.way).real / one.step))
                    force = load(point, stretch)
                    if place >= SLICES:
                        parts[2].append((point, force))
                    elif own[place][1] + force:
                        own[place] = ((own[place][0] * abs(own[place][1]) + point * abs(force)) / (abs(own[place][1]) + abs(force)), own[place][1] + force)
            return parts

        def blown(figures, windward):
            wall, field, edge = figures
            zone = min(42000, 2 * ridge.imag) / 10
            near = lambda point: (point.real - eaves.real if windward else ridge.real - point.real) < zone
            return clad(lambda point, d: -1j * d * wall, lambda point, d: 1j * d * (edge if near(point) else field))

        on_plan = lambda load: clad(lambda point, d: 0, lambda point, d: 1j * load * d.real)
        none, half, full = (on_plan(share * 0.8 * s.ground_snow * s.spacing) for share in (0, 0.5, 1))
        own = down(lambda x: 5e-6 * b * post.depth(x), lambda x: 5e-6 * b * beam.depth(x))
        roofing = on_plan(s.roof_load * s.spacing / cos(slope))
        both = lambda one, other: ((one[0] * abs(one[1]) + other[0] * abs(other[1])) / abs(one[1] + other[1]), one[1] + other[1])
        weight = own[0], [both(*pair) for pair in zip(own[1], roofing[1])], roofing[2]
    dead, snows = solve(weight, weight), [solve(full, full), solve(half, full), solve(full, half)]
    gusts = [solve(blown(*near), blown(*far)) for near, far in winds(s, ridge, slope)]

    def combined(a, c, snow, d, wind):
        forces = [[[a * g + c * q + d * w for g, q, w in zip(*cut)] for cut in zip(*side)] for side in zip(dead, snow, wind)]
        mean = [max(1e-9, (max(0, side[0][1]) + max(0, side[-1][1])) / 2) for side in forces]
        stiff, long = (joint[0] / joint[1]) ** 3, beam.length / post.length
        rho = mean[0] / mean[1] / stiff
        length = post.length * sqrt(4 + pi**2 * stiff * long / 3 + long**2 / rho)
        return zip(members, ("column", "rafter"), joint, forces, (length, length * sqrt(rho)))

    def in_fire(snow):
        for one, _, h, side, buckling in combined(1, s.psi2, snow, 0, dead):
            slenderness = buckling * sqrt(12) / t.charred(b, s.hinge_height + 0.65 * (h - s.hinge_height))[1]
            for i, (m, n, _) in enumerate(side):
                w, d = t.charred(b, one.depth(i * one.step))
                moment = abs(m) + abs(n) * (b - w) / 4 * (s.fire_sides == 3)
                yield t.in_fire(n, moment, 0, w, d, t.kmalpha(2 * atan(one.taper), tension=m < 0), slenderness, min(1000 * s.restraint_spacing, one.length))

    def strength(a, c, snow, d, wind, kmod):
        k, checks = kmod / t.gamma, []
        for one, name, h, side, buckling in combined(a, c, snow, d, wind):
            slenderness = buckling * sqrt(12) / (s.hinge_height + 0.65 * (h - s.hinge_height))
            m, n, v = side[-1]
            m, n = (m - v * insert / 2) / (0.8 * b * h * h / 6) / (k * low.fm), n / (0.8 * b * h * k)
            checks.append({
                name: kalpha * (max(0, m) + max(0, n) / (low.kc(slenderness, c + d == 0) * low.fc0)),
                "opening": kalpha * (max(0, -m) + max(0, -n) / low.ft0) / 0.2,
                "hinge-shear": 1.5 * abs(side[0][2]) / (b * s.hinge_height) / (t.kcr * k * t.fv),
                "knee-shear": 1.5 * abs(v) / (b * h) / (t.kcr * k * t.fv),
            })
            free = min(1000 * s.restraint_spacing, one.length)
            kc, kcz = t.kc(slenderness, c + d == 0), t.kc(free * sqrt(12) / b, c + d == 0)
            for i, (m, n, _) in enumerate(side):
                h = one.depth(i * one.step)
                bending, n = 6 * abs(m) / (b * h * h) / (k * t.fm), n / (b * h * k)
                axial = n / (kc * t.fc0) if n > 0 else -n / t.ft0
                checks.append({
                    "member-bending": axial + bending,
                    "sawn-face": axial + bending / t.kmalpha(2 * atan(one.taper), tension=m < 0),
                    "lateral-buckling": sideways(bending / t.kcrit(b, h, free), n / (kcz * t.fc0)),
                })
        return {key: max(one.get(key, 0) for one in checks) for key in {key: 0 for one in checks for key in one}}

    def sag(real):
        total = 0
        for one, side, unit in zip(members, real, solve(none, none, 0.5)):
            for i, ((m, n, v), (um, un, uv)) in enumerate(zip(side, unit)):
                h = one.depth(i * one.step)
                work = ((12 * m * um / h**2 + n * un) / t.E0mean + 1.2 * v * uv / t.Gmean) / (b * h)
                total += work * one.step * (1 if i in (0, SLICES) else 2)
        return total

    gust = max(t.kmod(), t.kmod("short") if s.factors == "code" else (t.kmod("short") + t.kmod("instantaneous")) / 2)
    cases = [(1.35, 0, dead, 0, dead, t.kmod("permanent"))] + [(1.35, 1.5, snow, 0, dead, t.kmod()) for snow in snows]
    for a, wind in [(a, wind) for a in (1, 1.35) for wind in gusts]:
        cases += [(a, 0, dead, 1.5, wind, gust)] + [(a, c, snow, d, wind, gust) for snow in snows for c, d in ((1.5, 0.9), (0.75, 1.5))]
    fire = {"fire": max(max(in_fire(snow)) for snow in snows)} if s.fire_time else {}
    return worst(strength(*case) for case in cases) | t.deflections(1, sag(dead), sag(snows[0]), 2 * ridge.real) | fire
