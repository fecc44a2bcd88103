"""Balancing pretensions from Eqs. 1 to 6 of docs/methods/stay-pretensions.md, by another route than Spanwise's.

Run: python3 test/reference/stays_pretensions.py   (NumPy and SciPy; writes fixtures/stays-pretensions.json)

The frame without stays is built from textbook 12 x 12 beam matrices. Its flexibility at the stays makes Eq. 1 a
quadratic in the pretensions, which SciPy minimises within the bounds. The stays' areas are data.
"""
import json
from pathlib import Path

import numpy as np
from scipy.linalg import cho_factor, cho_solve, cholesky, solve_triangular
from scipy.optimize import lsq_linear

from stays import BRIDGES, STAY_WEIGHT, SURFACING, WIDTH
from stays_layouts import LAYOUTS, Members


def beam_matrix(length, ea, gj, ei_y, ei_z):
    k, pair, l = np.zeros((12, 12)), np.array([[1, -1], [-1, 1]]), length
    k[np.ix_([0, 6], [0, 6])], k[np.ix_([3, 9], [3, 9])] = ea / l * pair, gj / l * pair
    for freedoms, ei, s in (([1, 5, 7, 11], ei_z, l), ([2, 4, 8, 10], ei_y, -l)):
        k[np.ix_(freedoms, freedoms)] = ei / l**3 * np.array(
            [[12, 6 * s, -12, 6 * s], [6 * s, 4 * l * l, -6 * s, 2 * l * l],
             [-12, -6 * s, 12, -6 * s], [6 * s, 2 * l * l, -6 * s, 4 * l * l]])
    return k


def frame(m):
    """The stiffness (Eq. 2), the dead load, and a column for each stay with the loads of a unit tension."""
    b, size = m.b, 6 * len(m.bodies)
    stiffness, dead, pulls = np.zeros((size, size)), np.zeros(size), np.zeros((size, len(m.stays)))

    def linked(*points):
        """The points' freedoms, and the matrix that gives their motion from that of their bodies."""
        link = np.eye(6 * len(points))
        for i, (body, at) in enumerate(points):
            link[6 * i:6 * i + 3, 6 * i + 3:6 * i + 6] = np.cross(np.eye(3), at - m.bodies[body]).T
        return np.concatenate([np.arange(6 * body, 6 * body + 6) for body, _ in points]), link

    for a, c, own_y, (area, j, iy, iz), density in m.beams:
        length = np.linalg.norm(c[1] - a[1])
        along, (at, link) = (c[1] - a[1]) / length, linked(a, c)
        turn = np.kron(np.eye(4), [along, own_y, np.cross(along, own_y)]) @ link
        e = b["e"]
        stiffness[np.ix_(at, at)] += turn.T @ beam_matrix(length, 1e4 * e * area, e / 2 / (1 + b["nu"]) * j, e * iy, e * iz) @ turn
        w = np.array([0, 0, -(density * area or b.get("share", 1) * (b["weight"] + SURFACING) * along[0])])
        moment = np.cross(along, w) * length**2 / 12
        dead[at] += link.T @ np.r_[w * length / 2, moment, w * length / 2, -moment]
    for a, c, axis, k in m.springs:
        at, link = linked(a, c)
        stretch = link[6 + axis] - link[axis]
        stiffness[np.ix_(at, at)] += k * np.outer(stretch, stretch)
    for i, stay in enumerate(m.stays):
        (at, link), chord = linked(*stay["ends"]), stay["ends"][1][1] - stay["ends"][0][1]
        length = np.linalg.norm(chord)
        pulls[at, i] = link.T @ np.r_[chord, 0, 0, 0, -chord, 0, 0, 0] / length
        dead[at] -= (link[2] + link[8]) * STAY_WEIGHT * stay["area"] * length / 2
    free = np.setdiff1d(range(size), [6 * body + freedom for body, freedoms in m.held for freedom in freedoms])
    return stiffness[np.ix_(free, free)], dead[free], pulls[free]


def nominal_and_weights(m):
    """N of Eqs. 4 and 5, and k of Eq. 6."""
    b = m.b
    chords = np.array([stay["ends"][1][1] - stay["ends"][0][1] for stay in m.stays])
    pull, _, sine = (chords / np.linalg.norm(chords, axis=1)[:, None]).T
    towers = {s["support"]: s["x"] for s in b["supports"] if s["type"] == "tower"}
    x, own = np.array([[stay["deck_x"], towers[stay["tower"]]] for stay in m.stays], float).T
    on_deck = np.array(["anchored_in" not in stay for stay in m.stays])
    ends = [s["x"] for s in b["supports"] if s["type"] != "deck point"]
    span = np.where(on_deck, np.searchsorted(ends, x + 1e-3 * np.sign(own - x)) - 1, -1)
    runs = []
    for i in sorted(set(span[on_deck])):
        if runs and runs[-1][-1] == i - 1 and ends[i] not in towers.values():
            runs[-1].append(i)
        else:
            runs.append([i])
    nominal, gap = np.zeros(len(x)), 0
    for run in runs:
        inside, supports = np.isin(span, run), ends[run[0]:run[-1] + 2]
        nominal[inside] = b.get("share", 1) * (b["weight"] + SURFACING) * np.ptp(supports) / inside.sum() / sine[inside]
        gap = max(gap, np.diff(np.sort([*supports, *x[inside]])).max())
    for i in np.flatnonzero(~on_deck):
        alike = ~on_deck & (own == own[i]) & (pull * pull[i] > 0)
        balancing = -(nominal * pull)[on_deck & (own == own[i])].sum() / pull[alike].sum()
        nominal[i] = max(balancing, nominal[on_deck].mean() / 4)
    first, last = min(towers.values()), max(towers.values())
    between = (x > first) & (x < last)
    fans = [np.ptp(abs(x - own)[group]) for group in (on_deck & between, on_deck & ~between) if group.any()]
    main = max(c - a for a, c in zip(ends, ends[1:]) if (a >= first and c <= last if first < last else first in (a, c)))
    s = min(2 * gap, max(*fans, main / 100))
    return nominal, 48 * b["e"] * b["deck"][2] / (b["planes"] * s**3 * sine**2)


def pretensions(b):
    """In N, and how many are on their lower bound."""
    m = Members(b, step=20)
    stiffness, dead, pulls = frame(m)
    nominal, k = nominal_and_weights(m)
    moved = cho_solve(cho_factor(stiffness), pulls)
    # Eq. 1 is T'HT/2 - g'T plus a constant, which is |RT - R'^-1 g|^2 / 2 where H = R'R.
    root, g = cholesky(pulls.T @ moved + np.diag(1 / k)), nominal / k - moved.T @ dead
    scaled = root * nominal
    best = lsq_linear(scaled, solve_triangular(root, g, trans="T"), bounds=(0.25, np.inf), method="bvls", tol=1e-14)
    return best.x * nominal, int(np.count_nonzero(best.active_mask))


def as_tables(b):
    """One of the paper's bridges, from stays.py."""
    total = b["main"] + 2 * b["side"]
    level = lambda x: b["slope"] * (min(x, total - x) - b["side"])
    tower = dict(type="tower", shape="H", height=b["top"], depth=-b["base"], leg_spacing=WIDTH,
                 connection="bearings" if b["bearings"] else "fixed", **({"beam_height": 70} if b["beams"] else {}))
    kinds = [dict(type="abutment"), dict(tower, support="T1"), dict(type="deck point"), dict(tower, support="T2"), dict(type="abutment")]
    places = [0, b["side"], total / 2, total - b["side"], total]
    half = [dict(tower="T1", deck_x=x, deck_y=WIDTH / 2, height=z, area=area / 1e6) for x, z, area in zip(b["x"], b["z"], b["areas"])]
    return dict(b, planes=2, bearing=2e6, supports=[dict(kind, x=x, deck_level=level(x)) for kind, x in zip(kinds, places)],
                stays=half + [dict(row, tower="T2", deck_x=total - row["deck_x"]) for row in half[::-1]])


if __name__ == "__main__":
    bridges = {**LAYOUTS, **{name: as_tables(b) for name, b in BRIDGES.items()}}
    bridges["single tower, 60% balanced"] = dict(LAYOUTS["single tower"], share=0.6)
    # With one backstay, the tower is kept upright by putting stays on their lower bound.
    tower = LAYOUTS["single tower"]
    bridges["one backstay"] = dict(tower, stays=[row for row in tower["stays"] if row["stay"][0] == "M" or row["stay"] == "B1"])
    results = {}
    for name, b in bridges.items():
        forces, on_bound = pretensions(b)
        results[name] = dict(pretensions=[round(force) for force in forces[:len(b["stays"])]], onBound=on_bound)
    Path(__file__).with_name("fixtures").joinpath("stays-pretensions.json").write_text(json.dumps(results) + "\n")
