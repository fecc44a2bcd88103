"""Flutter and buffeting by brute force, as a check on src/core/aero. Needs NumPy and SciPy.

    python3 test/reference/aero.py > test/reference/fixtures/aero.json
    python3 test/reference/aero.py 40 > bridges.json      # so many random bridges, for bench/studies/aero.ts

The loads are written as in docs/methods/flutter.md, in physical units. Critical speeds come from counting unstable roots
on a fixed grid of reduced speeds 0.3% apart and at each measured one, the table by speed from the classic p-k iteration in small steps, and the
response from the full matrix of load spectra, with the coherence summed over pairs of short strips of deck.
"""
import json
import sys

import numpy as np
from scipy import integrate, special

MOTIONS = ["lateral", "vertical", "torsion"]
DEFAULTS = dict(air_density=1.225, depth=0, drag_coefficient=0, lift_slope=0, moment_slope=0, drag_slope=0,
                lift_coefficient=0, moment_coefficient=0, rotation_arm=0.25, decay_u=10, decay_w=6.5,
                spectrum="von karman", admittance="none", convention="lift down", normalisation="half")
# Rows: drag, lift, moment. Columns: y, z, θ.
BY_VELOCITY = [["P1", "P5", "P2"], ["H5", "H1", "H2"], ["A5", "A1", "A2"]]
BY_DISPLACEMENT = [["P4", "P6", "P3"], ["H6", "H4", "H3"], ["A6", "A4", "A3"]]


def records(table):
    return [dict(zip(table[0], row)) for row in table[1:]]


def theodorsen(k):
    return special.hankel2(1, k) / (special.hankel2(1, k) + 1j * special.hankel2(0, k))


def flat_plate(K):
    C, pi = theodorsen(K / 2), np.pi
    pairs = {("H4", "H1"): pi / 2 - 2j * pi * C / K,
             ("H3", "H2"): 2 * pi * C * (1 / K**2 + 1j / (4 * K)) + 1j * pi / (2 * K),
             ("A4", "A1"): -1j * pi * C / (2 * K),
             ("A3", "A2"): pi / 2 * C * (1 / K**2 + 1j / (4 * K)) - 1j * pi / (8 * K)}
    return {name: part for names, z in pairs.items() for name, part in zip(names, (z.real, z.imag))}


class Bridge:
    def __init__(self, case):
        self.modes, self.s = records(case["modes"]), {**DEFAULTS, **dict(case["section"])}
        self.rows = records(case["shapes"]) if "shapes" in case else None
        self.derivatives = case["derivatives"]
        s = self.s
        self.corners = np.unique([r["position"] for r in self.rows]) if self.rows else np.linspace(0, s["span"], 41)
        nodes, weights = np.polynomial.legendre.leggauss(6)
        half = np.diff(self.corners)[:, None] / 2
        x, w = (self.corners[:-1, None] + half * (1 + nodes)).ravel(), (half * weights).ravel()
        phi = self.shapes(x)
        self.G, self.sums = np.einsum("iax,jbx,x->abij", phi, phi, w), phi @ w
        own = s["mass"] * np.diag(self.G[0, 0] + self.G[1, 1]) + s["mass_moment"] * np.diag(self.G[2, 2])
        M = np.array([m.get("modal_mass") or own[i] for i, m in enumerate(self.modes)])
        self.omega = 2 * np.pi * np.array([m["natural_frequency"] for m in self.modes])
        zeta = np.array([m["damping_ratio"] for m in self.modes])
        self.M, self.C, self.K = np.diag(M), np.diag(2 * zeta * self.omega * M), np.diag(self.omega**2 * M)
        B, drag = s["width"], s["drag_coefficient"] * s["depth"] / s["width"]
        self.a = 2 * np.array([drag, s["lift_coefficient"], B * s["moment_coefficient"]])
        self.slope = np.array([s["drag_slope"] * s["depth"] / B, s["lift_slope"], B * s["moment_slope"]])
        self.b = self.slope + np.array([-s["lift_coefficient"], drag, 0])
        self.columns = {}
        if not isinstance(self.derivatives, str):
            for name in self.derivatives[0][1:]:
                V, y = np.array(sorted((r["reduced_speed"], r[name]) for r in records(self.derivatives) if r[name] is not None)).T
                negated = s["convention"] == "lift down" and name in "H2 H3 H5 H6 A1 A4 P5 P6"
                power = {"3": 2, "4": 0, "6": 0}.get(name[1], 1)
                self.columns[name] = V, y / V**power * (-1 if negated else 1) * (2 if s["normalisation"] == "full" else 1), power

    def shapes(self, x):
        phi = np.zeros((len(self.modes), 3, len(x)))
        for i, m in enumerate(self.modes):
            if self.rows:
                rows = sorted((r for r in self.rows if r["mode"] == m["mode"]), key=lambda r: r["position"])
                for a, motion in enumerate(MOTIONS):
                    phi[i, a] = np.interp(x, [r["position"] for r in rows], [r.get(motion, 0) for r in rows], 0, 0)
            else:
                phi[i, MOTIONS.index(m["motion"])] = np.sin(m["half_waves"] * np.pi * x / self.s["span"]) if m["half_waves"] else 1
        return phi

    def aerodynamic(self, U, omega):
        """K_ae and C_ae."""
        B, rho = self.s["width"], self.s["air_density"]
        K = max(omega * B / U, 1e-9)
        V = 2 * np.pi / K
        given = flat_plate(K) if self.derivatives == "flat plate" else {
            name: np.interp(V, x, q) * V**power for name, (x, q, power) in self.columns.items()}
        c = -0.5 * rho * U * B * np.array([self.a, self.b, self.b * self.s["rotation_arm"] * B]).T
        k = 0.5 * rho * U * U * B * np.array([0 * self.a, 0 * self.a, self.slope]).T
        for a in range(3):
            pressure = 0.5 * rho * U * U * B * (B if a == 2 else 1)
            for b in range(3):
                if BY_VELOCITY[a][b] in given:
                    c[a, b] = pressure * K * given[BY_VELOCITY[a][b]] * (B if b == 2 else 1) / U
                if BY_DISPLACEMENT[a][b] in given:
                    k[a, b] = pressure * K * K * given[BY_DISPLACEMENT[a][b]] / (1 if b == 2 else B)
        return np.tensordot(k, self.G), np.tensordot(c, self.G)

    def E(self, U, omega):
        k, c = self.aerodynamic(U, omega)
        return self.K - k + 1j * omega * (self.C - c) - omega**2 * self.M

    def roots(self, M, C, K):
        n = len(M)
        return np.linalg.eig(np.block([[np.zeros((n, n)), np.eye(n)], [-np.linalg.solve(M, K), -np.linalg.solve(M, C)]]))

    def critical(self, top=200):
        """The least speed with its frequency and kind, and the later crossings."""
        B = self.s["width"]

        def oscillating(V):
            k, c = self.aerodynamic(V * B / (2 * np.pi), 1)
            lam = self.roots(self.M + k + 1j * c, self.C, self.K)[0]
            lam = lam[lam.imag > 0]
            return lam[np.argsort(-lam.real / abs(lam))]

        def unstable(V):
            lam = oscillating(V)
            return int(np.sum((lam.real > 0) & (lam.real < 0.5 * lam.imag)))

        measured = [V for column in self.columns.values() for V in column[0]]
        grid = np.union1d(np.exp(np.arange(np.log(0.01), np.log(3000), 0.003)), measured)
        counts, found = [unstable(V) for V in grid], []
        for low, high, before, after in zip(grid, grid[1:], counts, counts[1:]):
            while before != after:
                a, b = low, high
                for _ in range(32):
                    a, b = ((a + b) / 2, b) if unstable((a + b) / 2) == before else (a, (a + b) / 2)
                lam = min(oscillating(b), key=lambda z: abs(z.real / z.imag))
                if abs(lam.real) < 1e-6 * lam.imag:
                    found.append((lam.imag * b * B / (2 * np.pi), lam.imag))
                low, before = b, unstable(b)
        mu = np.linalg.eigvals(np.linalg.solve(self.K, self.aerodynamic(1, 0)[0]))
        found += [(m.real**-0.5, 0) for m in mu if m.real > 0 and abs(m.imag) < 1e-9 * m.real]
        found = sorted(point for point in found if point[0] <= top)
        if not found:
            return None
        U, omega = found[0]
        scale = np.diag(self.M) ** -0.5
        x = scale * np.linalg.svd(scale[:, None] * self.E(U, omega) * scale)[2][-1].conj()
        y, z, twist = ((x.conj() @ self.G[a, a] @ x).real for a in range(3))
        kind = "divergence" if omega == 0 else "galloping" if B * B * twist < 0.01 * (y + z) else "flutter"
        return dict(speed=U, frequency=omega / (2 * np.pi), kind=kind, later=[speed for speed, _ in found[1:]])

    def by_speed(self, top, steps, substeps=40):
        n, weight, table = len(self.modes), np.sqrt(np.diag(self.M)), []
        states = [(1j * w, np.eye(n)[i]) for i, w in enumerate(self.omega)]
        for j in range(1, steps * substeps + 1):
            U = top * j / (steps * substeps)
            for i, state in enumerate(states):
                for _ in range(3000 if state else 0):
                    k, c = self.aerodynamic(U, state[0].imag)
                    lam, X = self.roots(self.M, self.C - c, self.K - k)
                    X = weight[:, None] * X[:n] / np.linalg.norm(weight[:, None] * X[:n], axis=0)
                    pick = np.argmin(abs(lam / state[0] - 1) + 1 - abs(state[1].conj() @ X) ** 2 + 9 * (lam.imag < 0))
                    change = abs(lam[pick] / state[0] - 1)
                    state = states[i] = (lam[pick], X[:, pick]) if lam[pick].imag > 1e-6 * self.omega[i] else None
                    if not state or change < 1e-9:
                        break
            if j % substeps == 0:
                table += [[s[0].imag / (2 * np.pi), -s[0].real / abs(s[0])] if s else [0, 1] for s in states]
        return table

    def gust_spectrum(self, name, U, f):
        s = self.s
        L, r = s["length_" + name], 7 * f * s["width"] / U
        n, A = f * L / U, 6.8 if name == "u" else 9.4
        g = (A / (1 + 1.5 * A * n) ** (5 / 3) if s["spectrum"] == "kaimal" else 4 / (1 + 70.8 * n * n) ** (5 / 6) if name == "u"
             else 4 * (1 + 755.2 * n * n) / (1 + 283.2 * n * n) ** (11 / 6))
        davenport = 2 * (r + np.expm1(-r)) / r**2
        chi = {"none": 1, "sears": 1 / (1 + 2 * np.pi**2 * r / 7), "davenport": davenport, "davenport squared": davenport**2}
        return (s["intensity_" + name] * U) ** 2 * L / U * g * chi[s["admittance"]]

    def response(self, U, position):
        s, length = self.s, self.corners[-1] - self.corners[0]
        # Equal strips of constant load. In the cases below, a mode ends at the edge of a strip.
        count = 1200
        h = length / count
        phi = self.shapes(self.corners[0] + h * (np.arange(count) + 0.5))
        pressure = 0.5 * s["air_density"] * U * s["width"]
        by_lag = {}
        for name, factors in (("u", self.a), ("w", self.b)):
            load = pressure * h * np.einsum("a,iax->ix", factors, phi)
            one_way = np.array([load[:, lag:] @ load[:, :count - lag].T for lag in range(count)])
            by_lag[name] = one_way + one_way.transpose(0, 2, 1)
        gauges = np.vstack([self.shapes(np.array([position]))[:, :, 0].T, [m.get("stress_per_amplitude", 0) for m in self.modes]])

        def spectra(f):
            loads = 0
            for name, sums in by_lag.items():
                t = max(s["decay_" + name] * f * h / U, 1e-12)
                coherence = np.exp(-t * np.maximum(np.arange(count) - 1, 0)) * (np.expm1(-t) / t) ** 2
                coherence[0] = (t + np.expm1(-t)) / t**2 if t > 1e-4 else 0.5 - t / 6
                loads = loads + self.gust_spectrum(name, U, f) * np.tensordot(coherence, sums, 1)
            H = np.linalg.inv(self.E(U, 2 * np.pi * f))
            S = np.einsum("gi,ij,gj->g", gauges, H @ loads @ H.conj().T, gauges).real
            return np.array([*S, (2 * np.pi * f) ** 4 * S[1], f * f * S[3]])

        top = 5 * self.omega.max() / (2 * np.pi)
        points = np.geomspace(1e-4, top, 200)[:-1]
        sizes = sum(spectra(f) * f for f in points) + 1e-30
        v = sizes * integrate.quad_vec(lambda f: spectra(f) / sizes, 0, top, points=points, epsrel=1e-8, norm="max")[0]
        v = np.maximum(v, 0)
        mean = gauges @ np.linalg.solve(self.E(U, 0).real, pressure * U / 2 * self.sums @ self.a)
        names = MOTIONS + ["stress"]
        return {**{"rms " + name: v[i] ** 0.5 for i, name in enumerate(names)}, "rms acceleration": v[4] ** 0.5,
                "crossing rate": (v[5] / v[3]) ** 0.5, **{"mean " + name: mean[i] for i, name in enumerate(names)}}


def sines(*rows):
    header = ["mode", "natural_frequency", "damping_ratio", "motion", "half_waves", "stress_per_amplitude"]
    return [header] + [[i + 1, *row, (-1) ** i * (40 + 25 * i)] for i, row in enumerate(rows)]


def section(**changes):
    entries = dict(width=26, depth=3.2, span=900, mass=15000, mass_moment=1.1e6, drag_coefficient=0.8, drag_slope=-0.6,
                   lift_coefficient=-0.15, lift_slope=4.6, moment_coefficient=0.03, moment_slope=1.15,
                   intensity_u=0.12, intensity_w=0.06, length_u=160, length_w=25)
    return [[name, value] for name, value in {**entries, **changes}.items() if value is not None]


def tabulated(*modes):
    """Each mode is its first and last position, its number of rows, and (amplitude, half-waves) of each motion."""
    rows = [["mode", "position"] + MOTIONS]
    for i, (start, end, count, *parts) in enumerate(modes):
        for t in np.linspace(0, 1, count):
            values = [round(size * float(np.sin(waves * np.pi * t)), 5) for size, waves in parts]
            rows.append([i + 1, round(start + (end - start) * t**1.2, 2), *values])
    return rows


def named_cases():
    none, bluff = (0, 0), dict(width=5, depth=3.5, span=120, mass=3000, mass_moment=9000, drag_coefficient=1.9)
    plain = lambda *rows: [["mode", "natural_frequency", "damping_ratio", "modal_mass", "stress_per_amplitude"]] + [
        [i + 1, *row, (-1) ** i * (30 + 20 * i)] for i, row in enumerate(rows)]
    return {
        "close modes": dict(
            modes=plain((0.15, 0.004, None), (0.1503, 0.006, None), (0.36, 0.004, None), (0.3604, 0.003, None), (0.361, 0.005, None)),
            shapes=tabulated((0, 900, 13, none, (1, 1), none), (0, 900, 13, none, (1, 2), none), (0, 900, 13, none, none, (1, 1)),
                             (0, 900, 13, none, (2, 3), (1, 2)), (0, 900, 13, (1, 2), none, (0.05, 1))),
            section=section(span=None), derivatives="flat plate"),
        "equal frequencies": dict(
            modes=sines((0.2, 0.005, "vertical", 1), (0.2, 0.005, "vertical", 2), (0.45, 0.005, "torsion", 1), (0.45, 0.005, "torsion", 2)),
            section=section(admittance="sears"), derivatives="flat plate"),
        "recovering damping": dict(
            modes=sines((0.18, 0.005, "vertical", 1), (0.5, 0.005, "torsion", 1)), section=section(spectrum="kaimal"),
            derivatives=[["reduced_speed", "A2", "H1"], [1, -0.03, -0.5], [2.6, -0.05, None], [2.8, 0.05, -1.6], [3, -0.08, None], [12, -0.9, -8]]),
        "galloping": dict(
            modes=sines((0.7, 0.006, "lateral", 1), (1.1, 0.006, "vertical", 1), (2.9, 0.004, "vertical", 2), (4.2, 0.005, "torsion", 1)),
            section=section(**bluff, lift_slope=-3.4, moment_slope=0.1, admittance="davenport"), derivatives="quasi-steady"),
        "lateral and vertical galloping together": dict(
            modes=sines((1, 0.003, "lateral", 1), (1, 0.003, "vertical", 1)),
            section=section(**bluff, lift_slope=-1.2, lift_coefficient=0.9, drag_slope=3.5), derivatives="quasi-steady"),
        "divergence": dict(
            modes=sines((0.08, 0.005, "lateral", 1), (0.42, 0.005, "vertical", 1), (0.27, 0.01, "torsion", 1), (0.4, 0.01, "torsion", 0)),
            section=section(decay_u=0), derivatives="quasi-steady"),
        "lateral modes that twist": dict(
            modes=plain((0.06, 0.003, 7.4e6), (0.13, 0.003, None), (0.29, 0.002, 9e6), (0.31, 0.003, None)),
            shapes=tabulated((-450, 450, 11, (1, 1), none, (0.004, 1)), (-450, 450, 11, none, (1, 1), none),
                             (-450, 450, 11, (1, 3), none, (-0.03, 1)), (-450, 450, 11, (0.6, 3), none, (0.1, 1))),
            section=section(span=None, normalisation="full", admittance="davenport squared"),
            derivatives=[["reduced_speed", "H1", "H2", "H3", "H4", "H5", "A1", "A2", "A3", "A4", "A6", "P1", "P3", "P5", "P6"],
                         [2, -0.5, -0.3, -0.25, 0.6, 0.03, 0.12, -0.03, 0.07, 0.01, 0.01, -0.04, -0.01, 0.01, 0.02],
                         [6, -1.7, -0.5, -1.8, 0.3, 0.1, 0.45, -0.17, 0.5, 0.06, None, -0.1, -0.03, 0.04, 0.05],
                         [14, -4.6, 0.3, -10.9, -0.3, 0.2, 1.2, -0.65, 2.8, 0.2, -0.02, -0.2, -0.2, 0.05, None]]),
        "partial shapes": dict(
            modes=plain((0.14, 0.005, None), (0.22, 0.005, None), (0.39, 0.005, None), (0.47, 0.005, None), (0.11, 0.008, None)),
            shapes=tabulated((100, 1300, 15, none, (1, 1), none), (100, 700, 8, none, (1, 1.5), none), (400, 1000, 9, none, none, (1, 0.8)),
                             (1000, 1300, 5, none, (0.5, 1), (0.2, 0.5)), (250, 1300, 7, (1, 1), none, none)),
            section=section(span=None, decay_w=0), derivatives="flat plate"),
        "overdamped vertical mode": dict(
            modes=sines((0.05, 0.005, "vertical", 2), (0.2, 0.005, "vertical", 1), (0.7, 0.0001, "torsion", 1), (0.3, 0.0001, "lateral", 1)),
            section=section(mass=7000, mass_moment=5e5), derivatives="quasi-steady"),
    }


def random_case(seed):
    rng = np.random.default_rng(seed)
    count, B = rng.integers(2, 9), rng.uniform(8, 40)
    mass, base = B * B * rng.uniform(8, 60), rng.uniform(2, 9) / B
    modes, shapes = [["mode", "natural_frequency", "damping_ratio", "stress_per_amplitude"]], []
    for i in range(count):
        main = (i + 1) % 3
        is_close = i > 0 and rng.random() < 0.3
        f = modes[-1][1] * (1 + rng.choice([0, 1e-3, 0.02])) if is_close else base * rng.uniform(1, 2.5) * (0.6, 1, 2.2)[main]
        modes.append([i + 1, f, 10 ** rng.uniform(-3.5, -1.3), rng.normal(0, 100)])
        sizes = [(1 if a == main else rng.choice([0, 0.05, 0.5]) * rng.normal()) * (3 / B if a == 2 else 1) for a in range(3)]
        ends = (0, 600) if i == 0 or rng.random() < 0.7 else (int(rng.integers(0, 200)), int(rng.integers(400, 600)))
        shapes.append((*ends, int(rng.integers(6, 14)), *[(size, int(rng.integers(1, 4))) for size in sizes]))
    derivatives = ["flat plate", "quasi-steady", None, None][seed % 4]
    if not derivatives:
        plate = [(V, flat_plate(2 * np.pi / V)) for V in np.cumsum(rng.uniform(0.3, 3, 10))]
        derivatives = [["reduced_speed", *plate[0][1]]] + [[V, *(d * rng.normal(0.7, 0.45) for d in row.values())] for V, row in plate]
    entries = section(span=None, width=B, depth=B * rng.uniform(0.1, 0.4), mass=mass, mass_moment=mass * (B / 3) ** 2, convention="lift up",
                      lift_slope=rng.uniform(-3, 6), moment_slope=rng.uniform(-0.3, 1.5), lift_coefficient=rng.normal(0, 0.3))
    return dict(modes=modes, shapes=tabulated(*shapes), section=entries, derivatives=derivatives)


def solved(case, steps):
    bridge = Bridge(case)
    critical = bridge.critical()
    top = critical["speed"] if critical else 200
    position = bridge.corners[0] + 0.37 * (bridge.corners[-1] - bridge.corners[0])
    responses = [dict(speed=share * top, position=position, outputs=bridge.response(share * top, position)) for share in (0.3, 0.99)]
    return dict(**case, critical=critical, bySpeed=bridge.by_speed(0.99 * top, steps) if steps else [], responses=responses)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        result = {f"random {seed}": solved(random_case(seed), 0) for seed in range(int(sys.argv[1]))}
    else:
        result = dict(bridges={name: solved(case, 5) for name, case in named_cases().items()},
                      theodorsen=[[k, theodorsen(k).real, theodorsen(k).imag] for k in (1e-9, 1e-3, 0.1, 0.5, 1.99, 2, 7, 300)])
    print(json.dumps(result, separators=(",", ":")))
