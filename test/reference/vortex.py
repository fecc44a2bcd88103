"""Reference figures for VORTEX_RESPONSE: python3 test/reference/vortex.py

Written from the general expressions of EN 1991-1-4, Annex E, and not from the reduced ones in the add-in: the correlation
length factor is the integral of the mode shape, and both amplitudes are roots of their implicit equations.
"""
import json
from pathlib import Path

import numpy as np
from scipy import integrate, optimize

# Shape, the centre of the correlation length (None for the free end), and K.
SUPPORTS = {
    "cantilever": (lambda s: s**2, None, 0.13),
    "pinned": (lambda s: np.sin(np.pi * s), 0.5, 0.10),
    "clamped": (lambda s: 1 - np.cos(2 * np.pi * s), 0.5, 0.11),
}


def amplitudes(depth, length, natural_frequency, mass, log_decrement, section, support, design_speed=None):
    b, rho, circle = depth, 1.25, section == "circle"
    st = 0.18 if circle else 0.12
    speed = b * natural_frequency / st
    scruton = 2 * log_decrement * mass / (rho * b * b)
    by_reynolds = lambda x, y: np.interp(np.log10(b * speed / 15e-6), np.log10(x), y)
    c = by_reynolds([3e5, 5e5, 5e6, 1e7], [0.7, 0.2, 0.2, 0.3]) if circle else 1.1
    if design_speed:
        c *= np.clip(3 - 2.4 * speed / design_speed, 0, 1)
    shape, centre, k = SUPPORTS[support]

    def excess(y):
        q = min(1, np.interp(y, [0.1, 0.6], [6, 12]) * b / length)
        ends = (1 - q, 1) if centre is None else (centre - q / 2, centre + q / 2)
        kw = min(0.6, integrate.quad(shape, *ends)[0] / integrate.quad(shape, 0, 1)[0])
        return k * kw * c / (st**2 * scruton) - y

    results = {"speed": speed, "scruton": scruton, "first": b * optimize.brentq(excess, 0, 1e3, xtol=1e-16)}
    if support == "cantilever":
        cc = by_reynolds([1e5, 5e5, 1e6], [0.02, 0.005, 0.01]) if circle else 0.04
        ka = by_reynolds([1e5, 5e5, 1e6], [2, 0.5, 1]) if circle else 6
        forcing = cc**2 / st**4 * (rho * b * b / mass) * (b / length)
        balance = lambda s: s * s * (scruton / (4 * np.pi) - ka * (1 - (s / 0.4) ** 2)) - forcing
        peak = np.sqrt(2) * (1 + 1.2 * np.arctan(0.75 * (scruton / (4 * np.pi * ka)) ** 4))
        results["second"] = b * peak * optimize.brentq(balance, 0, 10, xtol=1e-16)
    return results


NAMES = "depth length natural_frequency mass log_decrement section support design_speed".split()
MEMBERS = [
    (1.58, 60, 0.5, 233, 0.015, "circle", "cantilever"),
    (0.14, 18, 3.4, 121, 0.003, "circle", "clamped"),
    (0.25, 12, 6.0, 35, 0.006, "circle", "pinned"),
    (0.3, 14, 4.0, 30, 0.01, "square", "clamped"),
    (0.4, 3, 20.0, 90, 0.02, "square", "pinned"),
    (0.9, 30, 0.9, 60, 0.012, "circle", "cantilever"),
    (1.2, 40, 0.75, 400, 0.03, "circle", "cantilever"),
    (1.6, 45, 0.8, 450, 0.02, "circle", "cantilever"),
    (6.0, 120, 0.55, 9000, 0.04, "circle", "cantilever", 19),
    (12.0, 200, 0.3, 60000, 0.06, "circle", "cantilever"),
    (2.0, 50, 0.6, 4000, 0.3, "square", "cantilever"),
]
figures = [{"member": dict(zip(NAMES, member)), **amplitudes(*member)} for member in MEMBERS]
(Path(__file__).parent / "fixtures" / "vortex.json").write_text(json.dumps(figures, indent=2) + "\n")
