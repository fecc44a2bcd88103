"""Reference figures for SPECTRAL_DAMAGE and PF_FATIGUE: python3 test/reference/fatigue.py

Each method's density of ranges, Dirlik's in its usual unreduced form, is integrated numerically over the S-N curve.
The moments are rational numbers, so they are exact. PF_FATIGUE is a double integral over SciPy's lognormal distributions.
"""
import json
from fractions import Fraction
from pathlib import Path

import numpy as np
from scipy import integrate, stats

FREQUENCY = np.arange(0, 301) / 100
PSD = 300 / (1 + (FREQUENCY / 0.2) ** 2) + 900 * np.exp(-(((FREQUENCY - 1.5) / 0.05) ** 2))
KNEE = 71 * (2 / 5) ** (1 / 3)
CUTOFF = KNEE * (5 / 100) ** (1 / 5)


def rayleigh(z, scale):
    return z / scale**2 * np.exp(-(z**2) / (2 * scale**2))


def moment(frequency, psd, n):
    """The antiderivative of f^n times each straight line."""
    points, total = [(Fraction(f), Fraction(g)) for f, g in zip(frequency, psd)], 0
    for (a, start), (b, end) in zip(points, points[1:]):
        slope = (end - start) / (b - a)
        total += (start - slope * a) * (b ** (n + 1) - a ** (n + 1)) / (n + 1) + slope * (b ** (n + 2) - a ** (n + 2)) / (n + 2)
    return float(total)


def damages(frequency, psd):
    m0, m1, m2, m4 = (moment(frequency, psd, n) for n in (0, 1, 2, 4))
    crossings, peaks = np.sqrt(m2 / m0), np.sqrt(m4 / m2)
    a1, a2, xm = m1 / np.sqrt(m0 * m2), m2 / np.sqrt(m0 * m4), m1 / m0 * np.sqrt(m2 / m4)
    d1 = 2 * (xm - a2**2) / (1 + a2**2)
    r = (a2 - xm - d1**2) / (1 - a2 - d1 + d1**2)
    d2 = (1 - a2 - d1 + d1**2) / (1 - r)
    d3 = 1 - d1 - d2
    q = 1.25 * (a2 - d3 - d2 * r) / d1
    b = (a1 - a2) * (1.112 * (1 + a1 * a2 - (a1 + a2)) * np.exp(2.11 * a2) + (a1 - a2)) / (a2 - 1) ** 2
    rates = {
        "narrow band": lambda z: crossings * rayleigh(z, 1),
        "dirlik": lambda z: peaks * (d1 / q * np.exp(-z / q) + d2 * rayleigh(z, r) + d3 * rayleigh(z, 1)),
        "tovo benasciutti": lambda z: b * crossings * rayleigh(z, 1) + (1 - b) * peaks * rayleigh(z, a2),
    }
    unit = 2 * np.sqrt(m0)

    def branch(rate, start, end, damage):
        return integrate.quad(lambda s: rate(s / unit) / unit * damage(s), start, end, epsabs=0, epsrel=1e-12)[0]

    return {
        name: 3600 * (branch(rate, CUTOFF, KNEE, lambda s: (s / KNEE) ** 5 / 5e6)
                      + branch(rate, KNEE, KNEE + 40 * unit, lambda s: (s / 71) ** 3 / 2e6))
        for name, rate in rates.items()
    }


def lognormal(cov, mean=1):
    return stats.lognorm(np.sqrt(np.log1p(cov**2)), scale=mean / np.sqrt(1 + cov**2))


def pf_fatigue(damage, sn_slope=3, sn_margin=2, sn_cov=0.58, miner_cov=0.3, stress_cov=0.2245):
    """The chance that the true life over the design life is below damage * B^m / D."""
    s = np.sqrt(np.log1p(sn_cov**2))
    life = stats.lognorm(s, scale=np.exp(sn_margin * s))
    z, w = np.polynomial.hermite_e.hermegauss(200)
    w = w / w.sum()
    at = lambda x: np.where(z < 0, x.ppf(stats.norm.cdf(z)), x.isf(stats.norm.sf(z)))
    miner, stress = at(lognormal(miner_cov)), at(lognormal(stress_cov))
    return w @ life.cdf(damage * stress[:, None] ** sn_slope / miner) @ w


def near_cutoff(category):
    """The tutorial's girder on an EN curve. The damage is computed again for each error B of the stress."""
    speed = np.linspace(16, 24, 8001)
    ranges = 2 * 180 * np.interp(speed, [16, 18, 21, 24], [0, 0.06, 0.09, 0])
    winds = [(0.064, 6.47, 2.62), (0.049, 7.97, 2.93), (0.139, 10.97, 2.43), (0.134, 10.31, 2.52)]
    cycles = 0.8 * 100 * 365 * 86400 * sum(s * stats.weibull_min.pdf(speed, k, scale=c * 3 ** (1 / 7)) for s, c, k in winds)

    def damage(s):
        each = np.where(s >= KNEE, (s / 71) ** 3 / 2e6, np.where(s >= CUTOFF, (s / KNEE) ** 5 / 5e6, 0))
        return integrate.trapezoid(cycles * each, speed)

    stress, life, miner = (np.sqrt(np.log1p(cov**2)) for cov in (0.2245, 0.58, 0.3))
    z = np.linspace(-8, 8, 801)
    sums = np.array([damage(b * ranges * 71 / category) for b in np.exp(stress * z - stress**2 / 2)])
    capacity = stats.lognorm(np.hypot(life, miner), scale=np.exp(2 * life - miner**2 / 2))
    return integrate.trapezoid(stats.norm.pdf(z) * capacity.cdf(sums), z)


COARSE = [[0, 300], [0.4, 40], [1.3, 5], [1.5, 900], [1.7, 0]]
TRIANGLE = [[0.9, 0], [1, 1000], [1.1, 0]]
AGES = [
    dict(damage=1),
    dict(damage=0.004),
    dict(damage=12, sn_slope=4, sn_margin=0),
    dict(damage=0.2, sn_slope=5, sn_margin=1.64, sn_cov=0.45, miner_cov=0.6, stress_cov=0.1),
]
figures = {
    "spectra": [{"level": level, "damages": damages(FREQUENCY, level * PSD)} for level in (0.01, 1, 400)],
    "coarse": [{"rows": rows, "damages": damages(*zip(*rows))} for rows in (COARSE, TRIANGLE)],
    "ages": [{**inputs, "pf": pf_fatigue(**inputs)} for inputs in AGES],
    "nearCutoff": [{"curve": f"EN {category}", "pf": near_cutoff(category)} for category in (56, 71, 80, 90)],
}
(Path(__file__).parent / "fixtures" / "fatigue.json").write_text(json.dumps(figures, indent=2) + "\n")
