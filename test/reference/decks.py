"""Reference figures for the deck functions: python3 test/reference/decks.py [name of a figure ...]

All the figures take many minutes; with names, only those are computed again.
Damage is integrated over speed and amplitude by QUADPACK, with no gamma functions. PF_WIND is summed on dense fixed
grids, over the buffeting peak where the add-in integrates over the static stress. Stresses are in MPa.
"""
import json
import sys
from pathlib import Path

import numpy as np
from scipy import integrate, interpolate, optimize, stats

np.seterr(divide="ignore")
YEAR = 365 * 86400
SECTORS = [("NE", 0.15, 5.5, 1.9), ("SW", 0.2, 6.5, 1.8)]
FIRST = dict(f=0.8, a=180, speed=[0, 14, 17, 20, 23, 45], amplitude=[0, 0, 0.15, 0.18, 0, 0],
             rms=[0, 0.004, 0.006, 0.008, 0.011, 0.04])
SECOND = dict(f=1.3, a=420, speed=[5, 21, 27, 33, 36], amplitude=[0, 0, 0.11, 0, 0], rms=[0.0002, 0.002, 0.003, 0.005, 0.006])
# Buffeting as a stress (a = 1), whose crossing rate falls steeply while the stress rises.
STRESSES = dict(f=0.8, a=1, speed=[5, 20, 32, 40], amplitude=[0, 0, 0, 0], rms=[0.5, 7, 11, 12], rate=[0.2, 1.5, 0.9, 0.02])
KNEE = 80 * (2 / 5) ** (1 / 3)
CUTOFF = KNEE * (5 / 100) ** (1 / 5)


def en80(s):
    return (s / 80) ** 3 / 2e6 if s >= KNEE else (s / KNEE) ** 5 / 5e6 if s >= CUTOFF else 0


def density(v, sectors=SECTORS):
    return sum(share * k / c * (v / c) ** (k - 1) * np.exp(-((v / c) ** k)) for _, share, c, k in sectors)


def vortex(mode, v):
    return mode["a"] * np.interp(v, mode["speed"], mode["amplitude"], left=0, right=0)


def buffeting(modes, v, extend=True):
    parts = [m["a"] * np.where(v > m["speed"][-1], extend * m["rms"][-1] * (v / m["speed"][-1]) ** 2,
                               np.interp(v, m["speed"], m["rms"], left=0)) for m in modes]
    variance = sum(p**2 for p in parts)
    rates = [np.interp(v, m["speed"], m["rate"]) if "rate" in m else m["f"] for m in modes]
    return np.sqrt(variance), np.sqrt(sum((p * f) ** 2 for p, f in zip(parts, rates)) / np.maximum(variance, 1e-300))


def knots(modes):
    return sorted({0, 60, 80, 120, *(v for m in modes for v in m["speed"])})


def quad(f, points):
    return sum(integrate.quad(f, a, b, epsabs=0, epsrel=1e-10, limit=500)[0] for a, b in zip(points, points[1:]))


def vortex_damage(modes):
    def one(m):
        points = set(m["speed"])
        for level in (KNEE, CUTOFF):
            excess = lambda v: 2 * vortex(m, v) - level
            points |= {optimize.brentq(excess, a, b) for a, b in zip(m["speed"], m["speed"][1:]) if excess(a) * excess(b) < 0}
        return m["f"] * quad(lambda v: density(v) * en80(2 * vortex(m, v)), sorted(points))
    return 100 * YEAR * sum(map(one, modes))


def buffeting_damage(modes, extend=True):
    def rate(v):
        rms, f = map(float, buffeting(modes, v, extend))
        if rms < CUTOFF / 70:
            return 0
        rayleigh = lambda s: s / (4 * rms**2) * np.exp(-(s**2) / (8 * rms**2)) * en80(s)
        return density(v) * f * quad(rayleigh, [CUTOFF, KNEE, KNEE + 30 * rms])
    return 100 * YEAR * quad(rate, knots(modes))


def gauss(edges, order=6):
    x, w = np.polynomial.legendre.leggauss(order)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (1 + x)).ravel(), (half * w).ravel()


def lognormal(mean, cov):
    s = np.sqrt(np.log1p(cov**2))
    return s, np.log(mean) - s * s / 2


def exceedance(modes, v, static_cov, cycles):
    """A function of the strength r: for each speed, the chance that a period's stress is above it."""
    rms, f = buffeting(modes, v)
    m = (np.maximum(1, 600 * f) if cycles is None else np.full_like(v, cycles))[:, None]
    steady = 120 + sum(vortex(mode, v) for mode in modes)
    static = 1.5 * 0.5 * 1.225 * 2.5 * 1.54 * v**2 / 1000
    if static_cov == 0:
        return lambda r: -np.expm1(m[:, 0] * np.log1p(-np.exp(-(np.maximum(r - steady - static, 0) / rms) ** 2 / 2)))
    y, w = gauss(np.linspace(0, 16, 49))
    weights = w * m * y * np.exp(-y * y / 2 + (m - 1) * np.log(-np.expm1(-y * y / 2)))
    s, mu = lognormal(static, static_cov)
    left = lambda r: np.maximum((r - steady)[:, None] - rms[:, None] * y, 1e-300)
    return lambda r: (weights * stats.norm.sf((np.log(left(r)) - mu[:, None]) / s)).sum(1)


def pf_wind(modes=(FIRST,), strength=240, strength_cov=0.1, static_cov=0.15, cycles=None, bin_width=None):
    n = 100 * YEAR / 600
    if bin_width:
        v = np.arange(bin_width / 2, 120, bin_width)
        weights = sum(-np.expm1(n * np.log1p(-density(v, [sector]) * bin_width)) for sector in SECTORS)
        link, cycles = (lambda p: p), 1
    else:
        v, w = gauss(np.r_[np.arange(0, 36, 0.0625), np.arange(36, 120.1, 0.5)], 4)
        weights, link = w * density(v), lambda p: -np.expm1(n * np.log1p(-p))
    chance = exceedance(modes, v, static_cov, cycles)
    if strength_cov == 0:
        return link(weights @ chance(strength))
    s, mu = lognormal(strength, strength_cov)
    start = (np.log(120) - mu) / s
    r = np.r_[np.arange(120, 190, 0.125), np.geomspace(190, np.exp(mu + 6 * s), 120)]
    log_p = interpolate.CubicSpline(r, np.log([weights @ chance(x) + 1e-300 for x in r]))
    u, w = gauss(np.linspace(start, 6, 4001))
    certain = weights.sum() if bin_width else 1
    return certain * stats.norm.cdf(start) + w @ (stats.norm.pdf(u) * link(np.exp(log_p(np.exp(mu + s * u)))))


BOTH = (FIRST, SECOND)
figures = {
    "vortex": lambda: vortex_damage([FIRST]),
    "vortex, two modes": lambda: vortex_damage(BOTH),
    "buffeting": lambda: buffeting_damage([FIRST]),
    "buffeting, two modes": lambda: buffeting_damage(BOTH),
    "buffeting, two modes, not extended": lambda: buffeting_damage(BOTH, False),
    "buffeting, stresses": lambda: buffeting_damage([STRESSES]),
    "buffeting, stresses and a second mode": lambda: buffeting_damage([STRESSES, SECOND]),
    "pf, stresses": lambda: pf_wind([STRESSES]),
    "pf, stresses, fixed strength": lambda: pf_wind([STRESSES], strength=190, strength_cov=0),
    "pf": lambda: pf_wind(),
    "pf, two modes": lambda: pf_wind(BOTH),
    "pf, one cycle": lambda: pf_wind(cycles=1),
    "pf, weak": lambda: pf_wind(strength=170),
    "pf, strong": lambda: pf_wind(strength=500, strength_cov=0.05),
    "pf, fixed strength": lambda: pf_wind(strength_cov=0),
    "pf, fixed strength near lock-in": lambda: pf_wind(strength=163, strength_cov=0),
    "pf, fixed static": lambda: pf_wind(static_cov=0),
    "pf, wide static": lambda: pf_wind(static_cov=0.8),
    "pf, binned": lambda: pf_wind(bin_width=1),
    "pf, binned finely": lambda: pf_wind(bin_width=0.1),
}
path = Path(__file__).parent / "fixtures" / "decks.json"
kept = json.loads(path.read_text()) if sys.argv[1:] else {}
kept.update({name: float(figures[name]()) for name in sys.argv[1:] or figures})
path.write_text(json.dumps({name: kept[name] for name in figures}, indent=2) + "\n")
