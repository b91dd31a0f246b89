"""A plane frame of many short Timoshenko elements, and Eurocode 5's checks of it under every combination. N and mm.

The engine has one exact element for each length of a member, and searches for the worst section and pattern. This
samples a fine mesh and tries every pattern. It knows the recommended factors, and no size factor.
"""
from itertools import product
from math import hypot, sqrt
from types import SimpleNamespace

import numpy as np


def line(a, b, count, cuts=()):
    """Points from a to b, with one at each of those distances from a."""
    length = hypot(b[0] - a[0], b[1] - a[1])
    marks = [0] + sorted({round(c / length, 9) for c in cuts if 1e-6 < c / length < 1 - 1e-6}) + [1]
    shares = [u for p, q in zip(marks, marks[1:]) for u in np.linspace(p, q, 2 + int(count * (q - p)))[:-1]] + [1]
    return [(a[0] + u * (b[0] - a[0]), a[1] + u * (b[1] - a[1])) for u in shares]


class Frame:
    def __init__(self, timber):
        self.t, self.s = timber, timber.s
        self.numbers, self.elements, self.springs, self.held, self.cases = {}, [], [], [], {}

    def freedom(self, point, way):
        return self.numbers.setdefault((round(point[0], 2), round(point[1], 2), way), len(self.numbers))

    def hold(self, point, ways):
        self.held += [self.freedom(point, way) for way in ways]

    def member(self, name, points, b=0, h=0, held=None, sides=3, bar=False, slip=np.inf, steel=0, own=(), radius=0, tangent=None):
        """At the points of `own`, its turning is apart from that of the other members."""
        for p, q in zip(points, points[1:]):
            length = hypot(q[0] - p[0], q[1] - p[1])
            turn = lambda at: ("own", name, len(self.elements)) if bar or at in own else "r"
            self.elements.append(SimpleNamespace(
                name=name, p=p, q=q, l=length, c=(q[0] - p[0]) / length, s=(q[1] - p[1]) / length, x=(p[0] + q[0]) / 2,
                y=(p[1] + q[1]) / 2, b=b, h=h, held=length if held is None else held, sides=sides, bar=bar, slip=slip, steel=steel,
                radius=radius, tangent=tangent, rows=[self.freedom(at, way) for at in (p, q) for way in ("x", "y", turn(at))]))

    def case(self, kind, spread=lambda e: (0, 0), points=()):
        """`spread` gives an element's load downward and inward, for each length. Point loads act downward."""
        self.cases.setdefault(kind, []).append((spread, points))

    def solve(self, creep=0, lost=0):
        size = len(self.numbers)
        cases = [case for kind in self.cases.values() for case in kind]
        K, F, parts = np.zeros((size, size)), np.zeros((size, len(cases))), []
        for e in self.elements:
            b, h, l = max(e.b / 20, e.b - 2 * lost), max(e.h / 20, e.h - (e.sides - 2) * lost), e.l
            E, G = self.t.E0mean / (1 + creep), self.t.Gmean / (1 + creep)
            ei, ea = (1e9, e.steel) if e.steel else (E * b * h**3 / 12, E * b * h)
            f = 0 if e.steel else 12 * ei / (G * b * h / 1.2 * l * l)
            k, g = np.zeros((6, 6)), np.zeros((6, 6))
            k[np.ix_([0, 3], [0, 3])] = np.array([[1, -1], [-1, 1]]) / (l / ea + 2 * (1 + 2 * creep) / e.slip)
            across = np.ix_([1, 2, 4, 5], [1, 2, 4, 5])
            shape = lambda a, m, near, far: np.array([[a, m, -a, m], [m, near, -m, far], [-a, -m, a, -m], [m, far, -m, near]])
            k[across] = ei / (l**3 * (1 + f)) * shape(12, 6 * l, (4 + f) * l * l, (2 - f) * l * l)
            more = f / 6 + f * f / 12
            g[across] = shape(1 / l, 0, 0, 0) if e.bar else shape(
                1.2 + 2 * f + f * f, l / 10, (2 / 15 + more) * l * l, -(1 / 30 + more) * l * l) / (l * (1 + f) ** 2)
            T = np.kron(np.eye(2), [[e.c, e.s, 0], [-e.s, e.c, 0], [0, 0, 1]])
            down, inward = np.array([case[0](e) for case in cases], float).T
            qx, qy = -down * e.s, -down * e.c - inward
            fixed = np.array([qx * l / 2, qy * l / 2, qy * l * l / 12, qx * l / 2, qy * l / 2, -qy * l * l / 12])
            K[np.ix_(e.rows, e.rows)] += T.T @ k @ T
            F[e.rows] += T.T @ fixed
            parts.append((e, k @ T, fixed, qx, qy, T.T @ g @ T))
        for one, other, stiffness in self.springs:
            K[np.ix_([one, other], [one, other])] += stiffness / (1 + 2 * creep) * np.array([[1, -1], [-1, 1]])
        for i, (_, points) in enumerate(cases):
            for point, force in points:
                F[self.freedom(point, "y"), i] -= force
        free = [i for i in range(size) if i not in self.held and K[i, i]]
        U = np.zeros_like(F)
        U[free] = np.linalg.solve(K[np.ix_(free, free)], F[free])
        sections, forces, middles = [], [], []
        for e, kT, fixed, qx, qy, _ in parts:
            X, Y, M = (kT @ U[e.rows] - fixed)[:3]
            middles.append(-X - qx * e.l / 2)
            for x in np.linspace(0, e.l, 2 if e.tangent else 41 if e.bar else 9):
                n, v = -X - qx * x, Y + qy * x
                if e.tangent:  # onto the arc, from its chord
                    tilt = e.tangent(e.q if x else e.p) - np.arctan2(e.s, e.c)
                    n, v = n * np.cos(tilt) - v * np.sin(tilt), v * np.cos(tilt) + n * np.sin(tilt)
                sections.append(e)
                forces.append((n, v, -M + Y * x + qy * x * x / 2))
        known = {}

        def critical(factors):
            if not known:
                known["root"] = np.linalg.inv(np.linalg.cholesky(K[np.ix_(free, free)]))
            if tuple(factors) not in known:
                softening = np.zeros((size, size))
                for part, n in zip(parts, np.array(middles) @ factors):
                    softening[np.ix_(part[0].rows, part[0].rows)] -= n * part[5]
                most = np.linalg.eigvalsh(known["root"] @ softening[np.ix_(free, free)] @ known["root"].T)[-1]
                known[tuple(factors)] = 1 / max(most, 1e-6)
            return known[tuple(factors)]

        return SimpleNamespace(U=U, R=K @ U - F, sections=sections, forces=np.array(forces), critical=critical)

    def mixes(self):
        """Factors on the cases for the dead load, for the variable ones in full, and for their lasting share; then k_mod."""
        kinds = [kind for kind, cases in self.cases.items() for _ in cases]
        unit = np.eye(len(kinds))
        of = lambda kind: [unit[i] for i, own in enumerate(kinds) if own == kind]
        high = getattr(self.s, "altitude", 0) > 1000
        psi0, psi2 = {"live": 0.7, "snow": 0.7 if high else 0.5, "wind": 0.6}, {"live": 0.3, "snow": 0.2 * high, "wind": 0}
        patterns = [np.array(on) @ of("live") for on in product((0, 1), repeat=len(of("live"))) if any(on)]
        dead = sum(of("dead"))
        for chosen in product([None] + patterns, [None] + of("snow"), [None] + of("wind")):
            present = {kind: one for kind, one in zip(psi0, chosen) if one is not None}
            kmod = max([self.t.kmod("permanent")] + [self.t.kmod(None if kind == "live" else "short") for kind in present])
            for leading in present or [None]:
                variable = sum((one * (1 if kind == leading else psi0[kind]) for kind, one in present.items()), 0 * dead)
                yield dead, variable, dead + sum(one * psi2[kind] for kind, one in present.items()), kmod

    def analyse(self):
        self.cold = self.solve()
        mixes = list(self.mixes())
        self.design = [(gamma * g + 1.5 * q, kmod) for g, q, _, kmod in mixes for gamma in (1.35, 1)]
        self.lasting = np.array([lasting for _, _, lasting, _ in mixes]).T
        self.instant = self.cold.U @ np.array([g + q for g, q, _, _ in mixes]).T
        self.final = self.instant + (self.solve(self.t.kdef).U - self.cold.U) @ self.lasting

    def moves(self, points, way="y"):
        rows = [self.freedom(point, way) for point in points]
        return abs(self.instant[rows]).max(), abs(self.final[rows]).max()

    def reaction(self, point):
        """The greatest over its k_mod / γ_M."""
        return max(0, max(self.cold.R[self.freedom(point, "y")] @ factors * self.t.gamma / kmod for factors, kmod in self.design))

    def moment(self, name, points):
        """The greatest in size at those points of the members of a name, over its k_mod / γ_M."""
        sections, there = self.cold.sections, lambda end: any(hypot(end[0] - x, end[1] - y) < 0.01 for x, y in points)
        ends = [i for i, e in enumerate(sections) if e.name == name
                and (there(e.p) and sections[i - 1] is not e or there(e.q) and sections[(i + 1) % len(sections)] is not e)]
        return max(abs(self.cold.forces[ends, 2] @ factors).max() * self.t.gamma / kmod for factors, kmod in self.design)

    def envelope(self, names, which, scaled=True):
        """The least and the greatest of N, V or M; if scaled, over k_mod / γ_M."""
        own = self.cold.forces[[e.name in names for e in self.cold.sections], which]
        figures = np.array([own @ factors * (self.t.gamma / kmod if scaled else 1) for factors, kmod in self.design])
        return figures.min(), figures.max()

    def verify(self):
        t, checks = self.t, {}
        names = {e.name: None for e in self.elements if not e.steel}
        compressed = self.cold.forces[:, 0].min() < -1
        for name in names:
            for factors, kmod in self.design:
                alpha = self.cold.critical(factors) * t.E005 / t.E0mean if compressed else np.inf
                found = {f"{name}.{key}": figure for key, figure in self.section(name, factors, kmod / t.gamma, alpha, 0).items()}
                for key, figure in (found | ({"stability": t.gamma / kmod / alpha} if compressed else {})).items():
                    checks[key] = max(checks.get(key, 0), figure)
        if self.s.fire_time:
            lost = t.pick(0.8, 0.7, 0.7) * self.s.fire_time + 7 * min(1, self.s.fire_time / 20)
            burnt = self.solve(lost=lost)
            for name in names:
                checks[name + ".fire"] = min(10, max(
                    figure
                    for factors in np.unique(self.lasting, axis=1).T
                    for key, figure in self.section(
                        name, factors, t.pick(1.25, 1.15, 1.1), burnt.critical(factors) * t.E005 / t.E0mean if compressed else np.inf, lost).items()
                    if key not in ("shear", "cross-grain")))
        return {key: figure for key, figure in checks.items() if figure > 1e-5}

    def section(self, name, factors, k, alpha, lost):
        t, own = self.t, [e for e in self.cold.sections if e.name == name]
        N, V, M = (self.cold.forces[[e.name == name for e in self.cold.sections]] @ factors).T
        e = own[0]
        # The buckling check jumps where compression sets in, so that place is a section too.
        for i in [] if e.bar else np.flatnonzero(N[:-1] * N[1:] < -1):
            if own[i] is own[i + 1]:
                u = N[i] / (N[i] - N[i + 1])
                N, V, M = np.append(N, -0.01), np.append(V, V[i] + u * (V[i + 1] - V[i])), np.append(M, M[i] + u * (M[i + 1] - M[i]))
        b, h = e.b - 2 * lost, e.h - (e.sides - 2) * lost
        each = lambda figure: np.array([figure(one) for one in own]) if e.bar else figure(e)
        push, pull, bent = np.maximum(-N, 0) / (b * h * k * t.fc0), np.maximum(N, 0) / (b * h * k * t.ft0), 6 * abs(M) / (b * h * h)
        plain = bending = bent / (k * t.fm)
        shear = 1.5 * abs(V) / (b * h * t.kcr * k * t.fv)
        checks = {}
        if e.radius:
            ratio, inner = h / e.radius, e.radius - h / 2
            bending = plain * (1 + 0.35 * ratio + 0.6 * ratio**2) / min(1, 0.76 + 0.001 * inner / self.s.lamella_thickness)
            volume = 2 / 3 * b * h * sum(one.l for one in self.elements if one.radius)
            split = shear + ratio / 4 * bent / (1.4 * (1e7 / volume) ** 0.2 * k * t.ft90)
            checks["cross-grain"] = np.where(M > 1, split, 0)
        weak = push / each(lambda one: t.kc(one.held * sqrt(12) / b))
        twist = plain / each(lambda one: t.kcrit(b, h, one.held))
        rel = each(lambda one: t.relative(one.l * sqrt(12) / h)) if e.bar else np.sqrt(1 / (min(alpha, 1e6) * k * np.maximum(push, 1e-12)))
        half = (1 + t.pick(0.2, 0.1, 0.1) * (rel - 0.3) + rel**2) / 2
        strong = push * np.maximum(1, half + np.sqrt(np.maximum(0, half**2 - rel**2)))
        checks |= {
            "strength": push**2 + pull + bending,
            "shear": shear,
            "buckling": np.where(N < -1e-3, np.maximum(strong + bending, weak + 0.7 * bending), 0),
            "lateral-buckling": np.maximum(twist, (twist**2 + weak) * (N < 0) * (e.held > 0)),
        }
        return {key: figures.max() for key, figures in checks.items()}
