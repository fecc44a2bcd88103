"""Writes fixtures/reliability-truncated.json: truncated variables by SciPy's distributions and quadrature."""
import json
from pathlib import Path

import numpy as np
from scipy import integrate, optimize, stats
from scipy.special import gamma


def whole(name, mean, sd):
    cov = sd / mean
    if name == "normal":
        return stats.norm(mean, sd)
    if name == "lognormal":
        spread = np.sqrt(np.log1p(cov**2))
        return stats.lognorm(spread, scale=mean * np.exp(-(spread**2) / 2))
    if name == "gumbel":
        scale = sd * np.sqrt(6) / np.pi
        return stats.gumbel_r(mean - np.euler_gamma * scale, scale)
    if name == "gamma":
        return stats.gamma(1 / cov**2, scale=mean * cov**2)
    if name == "exponential":
        return stats.expon(scale=mean)
    sign, family = (1, stats.weibull_min) if name == "weibull" else (-1, stats.invweibull)
    shape = optimize.brentq(lambda k: gamma(1 + 2 * sign / k) / gamma(1 + sign / k) ** 2 - 1 - cov**2, 2.1, 99)
    return family(shape, scale=mean / gamma(1 + sign / shape))


def between(name, low=80, high=130):
    sd = 100 if name == "exponential" else 20
    x = whole(name, 100, sd)
    share = x.cdf(high) - x.cdf(low)
    mean = x.expect(lambda v: v, lb=low, ub=high) / share
    variance = x.expect(lambda v: (v - mean) ** 2, lb=low, ub=high) / share
    return {
        "distribution": name,
        "sd": sd,
        "below81": (x.cdf(81) - x.cdf(low)) / share,
        "above129": (x.cdf(high) - x.cdf(129)) / share,
        "mvfosm": (mean - 81) / np.sqrt(variance),
    }


# R is normal (100, 20) above 70, and S is normal (50, 8).
R = stats.truncnorm(-1.5, np.inf, 100, 20)
margin = lambda u: (R.ppf(stats.norm.cdf(u)) - 50) / 8
over_u = lambda f: integrate.quad(lambda u: stats.norm.pdf(u) * f(u), -8, 8)[0]
# S is linear in its normal, so the Pearson correlation is proportional to that of the normals.
r = -0.5 / (over_u(lambda u: u * 8 * margin(u)) / R.std())
nearest = optimize.minimize_scalar(lambda u: u**2 + margin(u) ** 2, bounds=(-5, 0), options={"xatol": 1e-10})

figures = {
    "between": [between(name) for name in "normal lognormal gumbel weibull frechet gamma exponential".split()],
    "pf": over_u(lambda u: stats.norm.sf(margin(u))),
    "formBeta": np.sqrt(nearest.fun),
    "correlatedPf": over_u(lambda u: stats.norm.sf((margin(u) - r * u) / np.sqrt(1 - r**2))),
    "correlatedMvfosm": (R.mean() - 50) / np.sqrt(R.var() + 64 + 8 * R.std()),
}
(Path(__file__).parent / "fixtures/reliability-truncated.json").write_text(json.dumps(figures, indent=2) + "\n")
