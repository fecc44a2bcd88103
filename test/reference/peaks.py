"""Reference figures for PEAKS_SPEED, from SciPy's generalised Pareto distribution and its general optimisers.

python3 test/reference/peaks.py > test/reference/fixtures/peaks.json
python3 test/reference/peaks.py RECORD.csv STEP THRESHOLD...   (an hourly record, as `spanwise record` prints it)
"""
import csv
import json
import sys

import numpy as np
from scipy import optimize, stats

KNOT = 1852 / 3600
law = stats.genpareto


def log_likelihood(excesses, step, shape, scale):
    """A rounded excess counts with the probability of its interval."""
    if scale <= 0:
        return -np.inf
    with np.errstate(divide="ignore"):
        if step == 0:
            return law.logpdf(excesses, shape, 0, scale).sum()
        return np.log(law.sf(excesses - step / 2, shape, 0, scale) - law.sf(excesses + step / 2, shape, 0, scale)).sum()


def fit(peaks, edge, step, years, period=50, confidence=0.9):
    excesses, best = peaks - edge, [0.01, (peaks - edge).mean()]
    for _ in range(2):
        best = optimize.minimize(lambda p: -log_likelihood(excesses, step, *p), best, method="Nelder-Mead", options=dict(xatol=1e-9, fatol=1e-11)).x
    chance = years / len(peaks) / period
    speed = law.isf(chance, best[0], edge, best[1])
    least = log_likelihood(excesses, step, *best) - stats.chi2.ppf(confidence, 1) / 2

    def limit(sign):
        """The extreme speed over the likelihood region, a shape at a time: the reverse of the add-in's order of search."""

        def extreme_for(shape):
            smallest = max(1e-3, -shape * (excesses.max() - step / 2) * (1 + 1e-12))
            margin = lambda scale: log_likelihood(excesses, step, shape, scale) - least
            top = optimize.minimize_scalar(lambda scale: -margin(scale), bounds=(smallest, 100), method="bounded").x
            if margin(top) < 0:
                return 1e6 - margin(top)
            scale = optimize.brentq(margin, top, 100 if sign > 0 else smallest, xtol=1e-12)
            return -sign * law.isf(chance, shape, edge, scale)

        return -sign * optimize.minimize_scalar(extreme_for, bounds=(-0.99, 1), method="bounded", options=dict(xatol=1e-7)).fun

    return dict(shape=best[0], scale=best[1], speed=speed, lower=limit(-1), upper=limit(1))


def of_record(path, step, threshold):
    rows = [row for row in csv.DictReader(open(path)) if row["speed"]]
    hours = np.array([row["time"] for row in rows], dtype="datetime64[h]").astype(int)
    speeds = np.array([float(row["speed"]) for row in rows])
    above = speeds > threshold
    storms = np.split(speeds[above], np.flatnonzero(np.diff(hours[above]) > 48) + 1)
    edge = (np.floor(threshold / step) + 0.5) * step
    return dict(threshold=threshold, peaks=len(storms), **fit(np.array([storm.max() for storm in storms]), edge, step, len(rows) / 8760))


def made_up(rng, shape, step, edge):
    """80 storms in 15 years."""
    peaks = law.rvs(shape, edge, 2, size=80, random_state=rng)
    peaks = step * np.round(peaks / step) if step else peaks.round(2) + 0.01
    return dict(step=step, edge=edge, peaks=list(peaks), **fit(peaks, edge, step, 15))


if len(sys.argv) > 1:
    for threshold in sys.argv[3:]:
        print(json.dumps(of_record(sys.argv[1], float(sys.argv[2]), float(threshold))))
else:
    rng = np.random.default_rng(1975)
    example_years = (np.datetime64("2024-01-21") - np.datetime64("2019-01-08")).astype(int) / 365
    example = np.array([20.4, 21.1, 24.6, 22.3, 20.9, 29.8, 23.2, 21.7])
    print(json.dumps({
        "fits": [made_up(rng, *case) for case in [(-0.3, 0, 20), (0.3, 0, 20), (-0.2, 1, 19.5), (0.15, 1, 19.5), (-0.1, KNOT, 38.5 * KNOT)]],
        "example": fit(example, 20, 0, example_years, 10)["speed"],
    }))
