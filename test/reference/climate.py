"""Reference figures for the wind climate functions, from SciPy and by other routes than the add-in's.

python3 test/reference/climate.py > test/reference/fixtures/climate.json
"""
import json
from itertools import combinations

import numpy as np
from scipy import integrate, optimize, special, stats

rng = np.random.default_rng(1989)
PERIOD = 50
EXAMPLE_MAXIMA = np.array([24.1, 27.5, 22.8, 30.2, 25.6, 23.9, 28.4, 26.3, 33, 25])


def minimise(f, start):
    for _ in range(2):
        start = optimize.minimize(f, start, method="Nelder-Mead", options=dict(xatol=1e-9, fatol=1e-11, maxfev=2000)).x
    return start


def positions(n):
    return (np.arange(1, n + 1) - 0.44) / (n + 0.12)


def sample_l_moments(x):
    """By their definition: means over every pair and every triple of the sample."""
    pairs, triples = (np.array(list(combinations(np.sort(x), size))) for size in (2, 3))
    return x.mean(), (pairs @ [-1, 1]).mean() / 2, (triples @ [1, -2, 1]).mean() / 3


def law_l_moments(law):
    """The quantile function, integrated against the shifted Legendre polynomials."""
    return [integrate.quad(lambda p: law.ppf(p) * special.eval_sh_legendre(order, p), 0, 1)[0] for order in range(3)]


def match_l_moments(x, standard):
    (first, second, _), (mean, spread, _) = sample_l_moments(x), law_l_moments(standard)
    return first - second / spread * mean, second / spread


def gumbel_fit(x, method):
    if method == "gringorten":
        return np.polyfit(stats.gumbel_r.ppf(positions(len(x))), np.sort(x), 1)[::-1]
    if method == "mle":
        return stats.gumbel_r.fit(x)
    if method == "l-moments":
        return match_l_moments(x, stats.gumbel_r)
    scale = x.std(ddof=1) / stats.gumbel_r.std()
    return x.mean() - scale * stats.gumbel_r.mean(), scale


def gev_fit(x, method):
    """SciPy's shape has the opposite sign to ours."""
    gev, start = stats.genextreme, [0.01, *gumbel_fit(x, "moments")]
    if method == "mle":
        return minimise(lambda p: gev.nnlf(p, x), start)
    if method == "gringorten":
        return minimise(lambda p: np.sum((gev.ppf(positions(len(x)), *p) - np.sort(x)) ** 2), start)
    if method == "l-moments":
        skew = lambda moments: moments[2] / moments[1]
        c = optimize.brentq(lambda c: skew(law_l_moments(gev(c))) - skew(sample_l_moments(x)), -0.6, 0.9, xtol=1e-10)
        return c, *match_l_moments(x, gev(c))
    c = optimize.brentq(lambda c: gev.stats(c, moments="s") - stats.skew(x, bias=False), -0.33, 1, xtol=1e-13)
    scale = x.std(ddof=1) / gev.std(c)
    return c, x.mean() - scale * gev.mean(c), scale


def extreme(x, distribution, method):
    if distribution == "gev":
        c, location, scale = gev_fit(x, method)
        shape, law = -c, stats.genextreme(c, location, scale)
    elif distribution == "gumbel":
        location, scale = gumbel_fit(x, method)
        shape, law = 0, stats.gumbel_r(location, scale)
    else:
        mode, spread = gumbel_fit(np.log(x), method)
        location, scale, shape = 0, np.exp(mode), 1 / spread
        law = stats.invweibull(shape, 0, scale)
    return dict(distribution=distribution, method=method, location=location, scale=scale, shape=shape, speed=law.isf(1 / PERIOD), period=1 / law.sf(30))


def gumbel_limits(x, method):
    """The pivot, from ten times as many records as the add-in draws, all fitted at once."""
    records = np.sort(rng.gumbel(size=(len(x), 200_000)), axis=0)
    scales = records.std(axis=0, ddof=1) / stats.gumbel_r.std()
    locations = records.mean(axis=0) - scales * stats.gumbel_r.mean()
    if method == "gringorten":
        scales, locations = np.polyfit(stats.gumbel_r.ppf(positions(len(x))), records, 1)
    if method == "mle":
        for _ in range(25):
            scales = (scales + records.mean(axis=0) - np.average(records, axis=0, weights=np.exp(-records / scales))) / 2
        locations = -scales * np.log(np.exp(-records / scales).mean(axis=0))
    if method == "l-moments":
        scales = np.mean([high - low for low, high in combinations(records, 2)], axis=0) / 2 / np.log(2)
        locations = records.mean(axis=0) - scales * stats.gumbel_r.mean()
    location, scale = gumbel_fit(x, method)
    return list(location + scale * np.quantile((stats.gumbel_r.isf(1 / PERIOD) - locations) / scales, [0.05, 0.95]))


def gev_limits(x):
    """The integrated likelihood, by brute force on a grid in the return speed, ln scale and shape."""
    speeds = x.max() + 0.1 * np.ptp(x) * np.sinh(np.linspace(-2.5, 7, 300))
    scales = x.std() * np.exp(np.linspace(-1.8, 1.2, 150))[:, None]
    density = np.zeros(len(speeds))
    for shape in np.linspace(-0.99, 0.99, 100):
        location = speeds - scales * stats.genextreme.isf(1 / PERIOD, -shape)
        total = -len(x) * np.log(scales / x.std()) + np.zeros_like(location)
        for value in x:
            log_base = np.log(np.maximum(1 + shape * (value - location) / scales, 1e-300))
            total -= np.where(log_base < -600, np.inf, (1 + 1 / shape) * log_base + np.exp(np.minimum(-log_base / shape, 600)))
        density += np.exp(total).sum(axis=0)
    cumulative = integrate.cumulative_trapezoid(density, speeds, initial=0)
    return list(np.interp([0.05, 0.95], cumulative / cumulative[-1], speeds))


def weibull_fit(x):
    k = optimize.brentq(lambda k: np.average(np.log(x), weights=x**k) - 1 / k - np.log(x).mean(), 0.1, 50, xtol=1e-14)
    return [np.mean(x**k) ** (1 / k), k]


def weibull_tail(x, rank):
    cut = np.sort(x)[rank - 1]
    threshold, law = (cut + x[x > cut].min()) / 2, stats.weibull_min
    return list(minimise(lambda p: -np.sum(x <= cut) * law.logcdf(threshold, p[1], 0, p[0]) - law.logpdf(x[x > cut], p[1], 0, p[0]).sum(), weibull_fit(x)))


def crossings(c, k, share):
    return share * 2 * np.pi * 675 * 0.36 * stats.weibull_min.std(k, 0, c)


def line_speed(c, k, share, period):
    L, p = np.log(crossings(c, k, share) * k / c), 1 - 1 / k
    return c * L ** (1 / k) * (1 + p / k * np.log(L) / L) + c / k * L**-p * (1 + p / L - p * p * np.log(L) / L) * np.log(period)


def exact_speed(c, k, share, period):
    return optimize.brentq(lambda u: crossings(c, k, share) * stats.weibull_min.pdf(u, k, 0, c) * period - 1, c, 100 * c, xtol=1e-13)


def design_speed(c, k, share, factor, period):
    return np.interp(np.log(period), [0, np.log(100)], [line_speed(c, k, share, 1), factor * line_speed(c, k, share, 100)])


METHODS = ["gringorten", "mle", "moments", "l-moments"]
samples = [stats.genextreme.rvs(c, 25, 3, size=n, random_state=rng).round(1) for c, n in [(0.25, 30), (0, 50), (-0.2, 20)]]
speeds = (7 * rng.weibull(1.8, 400)).round(1) + 0.1
quantiles = stats.weibull_min.ppf(positions(50_000), 1.8, 0, 7) + np.arange(50_000) % 3
example_speed = extreme(EXAMPLE_MAXIMA, "gumbel", "gringorten")["speed"]

print(json.dumps({
    "extremes": [dict(maxima=list(x), fits=[extreme(x, d, m) for d in ("gumbel", "gev", "frechet") for m in METHODS]) for x in samples],
    "gumbelLimits": dict(maxima=list(EXAMPLE_MAXIMA), limits={m: gumbel_limits(EXAMPLE_MAXIMA, m) for m in METHODS}),
    "gevLimits": [dict(maxima=list(x), limits=gev_limits(x)) for x in (samples[0], samples[2])],
    "weibull": dict(speeds=list(speeds), mle=weibull_fit(speeds), tail=weibull_tail(speeds, 360), long=weibull_fit(quantiles)),
    "parent": [dict(c=c, k=k, share=s, line=line_speed(c, k, s, PERIOD), exact=exact_speed(c, k, s, PERIOD)) for c, k, s in [(8, 2, 1), (5, 1.3, 0.1), (4, 0.9, 0.5), (9, 3.5, 0.02)]],
    "examples": {
        "RETURN_SPEED": example_speed,
        "RETURN_PERIOD": 1 / stats.gumbel_r.sf(35, *gumbel_fit(EXAMPLE_MAXIMA, "gringorten")),
        "PARENT_SPEED": line_speed(8, 2, 1, PERIOD),
        "TYPHOON_FACTOR": example_speed / line_speed(8, 2, 1, PERIOD),
        "DESIGN_WIND": design_speed(7, 2, 0.3, 1.2, PERIOD),
        "WEIBULL_FIT": weibull_fit(np.array([3.2, 5.1, 7.4, 4.4, 9.8, 6.1, 2.3, 5.7, 11.6]))[0],
    },
}))
