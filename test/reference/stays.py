"""Stay forces in both bridges of Ali and Saleem (2020), by CalculiX (ccx) with large displacements.

Run: python3 test/reference/stays.py   (NumPy and SciPy; writes fixtures/stays.json)

The stays' areas and pretensions are data here, rounded from STAY_FORCES. Geometry, mesh, stay law (an exact elastic
catenary), influence lines, the placing of live load and the loss of stays are all worked out afresh.
"""
import json
from collections import defaultdict
from pathlib import Path

import numpy as np
from scipy.optimize import fsolve

from calculix_frame import Frame

WIDTH, STAY_E, STAY_WEIGHT, SURFACING = 21.75, 195e9, 77e3, 34.2e3
LANE, PATCH, PATCH_LENGTH, PEOPLE, IMPACT = 29.3e3, 97.5e3, 10.0, 10e3, 0.04
DOWN = np.array([0.0, 0.0, -1.0])

# Sections are A, J, Iy, Iz. Stays run from the end of the side span to midspan, in mm² and kN.
BRIDGES = {
    "cable-stayed": dict(
        main=460, side=224, top=110, base=-30, slope=0.02, e=200e9, nu=0.3, density=77e3, weight=53.35e3, prestress=0,
        deck=(0.59, 14.73, 5.13, 29.03), pylon=(1.11, 7.96, 6.24, 4.72), pier=(1.11, 7.96, 6.24, 4.72),
        beam=(0.55, 2.61, 2.14, 1.52), beams=(0, 70), bearings=(2e6, 2e9, 2e9), step=4,
        x=[*range(0, 205, 12), *range(244, 449, 12)], z=[*range(110, 75, -2), *range(76, 111, 2)],
        areas=[3231, 3127, 2847, 2536, 2255, 2013, 1805, 1623, 1464, 1327, 1209, 1110, 1030, 962, 900, 863, 879, 961,
               1143, 1154, 1234, 1374, 1532, 1679, 1804, 1906, 1989, 2055, 2106, 2143, 2167, 2185, 2200, 2215, 2233,
               2260],
        pretensions=[1201.9, 1237.6, 1205.5, 1151.4, 1097, 1047.4, 1001.2, 956.2, 911.5, 866.5, 821.3, 775.3, 727.8,
                     679.8, 636, 609.8, 621.2, 679.3, 677, 613.3, 599.8, 625.5, 669.2, 717.4, 764.7, 810.5, 855.5,
                     900.1, 944.2, 987.7, 1030.4, 1072, 1112.4, 1151.6, 1191.2, 1235],
        live=[1, 2, 24, 35, 36], damage=[([35, 36], 0, [34, 37, 108]), ([1, 2], 0, [3, 73]), ([1], 0.1, [2])]),
    "extradosed": dict(
        main=208, side=100, top=20, base=-20, slope=0, e=31e9, nu=0.2, density=24.5e3, weight=339.85e3, prestress=2e8,
        deck=(13.54, 168.62, 54.22, 683.84), pylon=(6, 4.7, 4.5, 2), pier=(12, 19.44, 16, 9),
        beams=(), bearings=None, step=2,
        x=[*range(25, 76, 5), *range(122, 183, 6)], z=[*range(20, 9, -1), *range(10, 21)],
        areas=[13372, 9195, 6173, 4180, 3015, 2468, 2353, 2520, 2843, 3214, 3519, 2966, 3047, 3043, 3042, 3141, 3446,
               4069, 5118, 6659, 8671, 10980],
        pretensions=[14753.9, 10157.9, 6828.6, 4630.2, 3344, 2740.9, 2617.4, 2806.6, 3171.8, 3590.9, 3937.2, 3273,
                     3352.8, 3342.2, 3338.4, 3446.3, 3782, 4470.4, 5629.3, 7336.1, 9572.2, 12147.7],
        live=[1, 2, 16, 22], damage=[([1, 2], 0, [3]), ([22], 0.1, [21])]),
}


def divided(marks, step):
    marks = sorted(set(marks))
    pieces = [np.linspace(a, b, int(np.ceil((b - a) / step)) + 1)[:-1] for a, b in zip(marks, marks[1:])]
    return [*map(float, np.concatenate(pieces)), float(marks[-1])]


def catenary(force, length, slope, ea, weight):
    """The chord of an elastic catenary of this unstressed length, whose pull resolved along the chord is `force`."""
    h, total = force / np.hypot(1, slope), weight * length

    def ends(v):
        return (h * length / ea + h / weight * (np.arcsinh((v + total) / h) - np.arcsinh(v / h)),
                (v + total / 2) * length / ea + (np.hypot(h, v + total) - np.hypot(h, v)) / weight)

    v = fsolve(lambda v: ends(v)[1] - slope * ends(v)[0], h * slope - total / 2, xtol=1e-11, full_output=True)[0][0]
    return np.hypot(*ends(v))


class Bridge:
    """Without `lengths` it has no stays. Stays are counted from 1: one plane from end to end, then the other."""

    def __init__(self, b, lengths=None, lost=(), corrosion=0):
        self.b, self.frame, self.dc, self.laws = b, Frame(), [], {}
        frame, total = self.frame, b["main"] + 2 * b["side"]
        self.loaded = b["side"], b["side"] + b["main"]
        self.x = divided([0, b["side"], total / 2, *b["x"]], b["step"])
        self.x += [total - x for x in self.x[-2::-1]]
        level = lambda x: b["slope"] * (min(x, total - x) - b["side"])
        self.deck = {x: frame.body((x, 0, level(x))) for x in self.x}
        self.member([(frame.at(body), body) for body in self.deck.values()], (0, 1, 0), b["deck"], 0)
        for end in (0, total):
            frame.hold(self.deck[end], 2, 3)
            frame.hold(self.deck[end] + 1, 1, 1)
        towers = {x: self.tower(x) for x in (b["side"], total - b["side"])}

        half = list(zip(b["x"], b["z"], b["areas"], b["pretensions"]))
        plane = [(b["side"], *row) for row in half] + [(total - b["side"], total - x, *rest) for x, *rest in half[::-1]]
        self.stays = []
        for y in (WIDTH / 2, -WIDTH / 2):
            for tower, x, z, area, pretension in plane:
                bodies = self.deck[x], towers[tower][y][z]
                nodes = frame.node((x, y, level(x)), bodies[0]), frame.node((tower, y, z), bodies[1])
                chord = frame.at(nodes[1]) - frame.at(nodes[0])
                self.stays.append(dict(bodies=bodies, nodes=nodes, chord=chord, area=area / 1e6, force=pretension * 1e3))
                weight = STAY_WEIGHT * area / 1e6 * np.linalg.norm(chord)
                self.dc += [(body, frame.at(node), weight / 2 * DOWN) for body, node in zip(bodies, nodes)]
        self.dc += self.along_deck(b["weight"])
        self.dead = self.dc + self.along_deck(SURFACING)
        self.tendon = [x for x in self.x if b["x"][0] <= x <= total - b["x"][0]]
        self.watched = [*self.deck.values(), *(node for stay in self.stays for node in stay["nodes"])]
        if lengths:
            self.add_cables(lengths, lost, corrosion)

    def member(self, points, own_y, section, density):
        e, (area, j, iy, iz) = self.b["e"], section
        for (a, first), (c, second) in zip(points, points[1:]):
            self.frame.beam((a, c), (first, second), own_y, e * area, e / 2 / (1 + self.b["nu"]) * j, e * iy, e * iz)
            half = density * area * np.linalg.norm(c - a) / 2 * DOWN
            self.dc += [(first, a, half), (second, c, half)]

    def tower(self, x):
        b, frame, legs = self.b, self.frame, {}
        levels = divided([b["base"], 0, *b["beams"], *b["z"]], b["step"])
        for y in (WIDTH / 2, -WIDTH / 2):
            leg = legs[y] = {z: frame.body((x, y, z)) if z or b["bearings"] else self.deck[x] for z in levels}
            points = [(np.array([x, y, z], float), body) for z, body in leg.items()]
            self.member([p for p in points if p[0][2] <= 0], (0, 1, 0), b["pier"], b["density"])
            self.member([p for p in points if p[0][2] >= 0], (0, 1, 0), b["pylon"], b["density"])
            frame.hold(leg[b["base"]], 1, 3)
            frame.hold(leg[b["base"]] + 1, 1, 3)
            for freedom, stiffness in enumerate(b["bearings"] or (), 1):
                frame.spring([frame.node((x, y, 0), body) for body in (leg[0], self.deck[x])], freedom, stiffness)
        for z in b["beams"]:
            places = [np.array([x, y, z], float) for y in np.linspace(WIDTH / 2, -WIDTH / 2, 11)]
            bodies = [legs[WIDTH / 2][z], *map(frame.body, places[1:-1]), legs[-WIDTH / 2][z]]
            self.member(list(zip(places, bodies)), (1, 0, 0), b["beam"], b["density"])
        return legs

    def add_cables(self, lengths, lost, corrosion):
        shares = np.exp(np.concatenate([-np.geomspace(5, 0.004, 60), np.geomspace(0.004, 1.5, 40), np.linspace(1.55, 3, 30)]))
        for number, (stay, length) in enumerate(zip(self.stays, lengths), 1):
            if number not in lost:
                forces = stay["force"] * shares
                chords = np.array([self.chord_at(stay, force, length, corrosion) for force in forces])
                self.laws[number] = chords, forces
                self.frame.cable(stay["nodes"], forces, chords - np.linalg.norm(stay["chord"]))
        if self.b["prestress"]:  # A tendon of constant force that follows the deck.
            nodes = [self.frame.node(self.frame.at(self.deck[x]), self.deck[x]) for x in self.tendon]
            for pair in zip(nodes, nodes[1:]):
                self.frame.cable(pair, [self.b["prestress"] - 1, self.b["prestress"] + 1], [-1.0, 1.0])

    def chord_at(self, stay, force, length, corrosion=0):
        slope = stay["chord"][2] / np.hypot(*stay["chord"][:2])
        return catenary(force, length, slope, STAY_E * stay["area"] * (1 - corrosion), STAY_WEIGHT * stay["area"])

    def along_deck(self, intensity, start=-np.inf, end=np.inf):
        """A load per metre, shared between sections by the lever rule."""
        loads = []
        for a, c in zip(self.x, self.x[1:]):
            low, high = max(a, start), min(c, end)
            if high > low:
                share = ((low + high) / 2 - a) / (c - a)
                loads += [self.weight_at(x, 0, intensity * (high - low) * part) for x, part in ((a, 1 - share), (c, share))]
        return loads

    def weight_at(self, x, y, weight):
        return self.deck[x], self.frame.at(self.deck[x]) + (0, y, 0), weight * DOWN

    def opening(self, number, force):
        stay = self.stays[number - 1]
        push = force * stay["chord"] / np.linalg.norm(stay["chord"])
        return [(body, self.frame.at(node), sign * push) for body, node, sign in zip(stay["bodies"], stay["nodes"], (-1, 1))]

    def squeeze(self, force):
        ends = [self.deck[self.tendon[0]], self.deck[self.tendon[-1]]]
        return [(body, self.frame.at(body), np.array([sign * force, 0.0, 0.0])) for body, sign in zip(ends, (1, -1))]

    def solve(self, cases, nonlinear=True):
        """Each case adds its loads to the dead load."""
        totals = [defaultdict(lambda: np.zeros(3)) for _ in cases]
        for total, case in zip(totals, cases):
            for body, at, force in self.dead + case:
                total[body] += force
                total[body + 1] += np.cross(at - self.frame.at(body), force)
        return self.frame.solve(totals, self.watched, nonlinear)

    def chords(self, moved):
        return [np.linalg.norm(stay["chord"] + moved[stay["nodes"][1]] - moved[stay["nodes"][0]]) for stay in self.stays]

    def forces(self, moved):
        return np.array([np.interp(chord, *self.laws[n]) if n in self.laws else 0 for n, chord in enumerate(self.chords(moved), 1)])

    def worst_live(self, numbers):
        """The live load of each of these stays, placed on its influence line (Müller-Breslau)."""
        dead, *opened = self.solve([[], *(self.opening(number, 1e5) for number in numbers)])
        fine = np.arange(self.loaded[0] + 0.125, self.loaded[1], 0.25)
        for moved in opened:
            ordinates = np.interp(fine, self.x, [dead[body][2] - moved[body][2] for body in self.deck.values()])
            edges = fine[0] - 0.125 + 0.25 * np.flatnonzero(np.diff(np.r_[0, ordinates > 0, 0]))
            start = fine[np.convolve(ordinates, np.ones(int(4 * PATCH_LENGTH)), "valid").argmax()] - 0.125
            spread = [self.along_deck(LANE * (1 + IMPACT) + PEOPLE, *stretch) for stretch in edges.reshape(-1, 2)]
            yield sum(spread, self.along_deck(PATCH * (1 + IMPACT), start, start + PATCH_LENGTH))

    def service_forces(self, numbers):
        return {n: self.forces(moved)[n - 1] for n, moved in zip(numbers, self.solve(list(self.worst_live(numbers))))}


def unstressed_lengths(b, model=Bridge):
    """Those that give each stay its pretension, in the frame as the dead load and the pretensions deform it."""
    bare = model(b)
    pulls = [load for n, stay in enumerate(bare.stays, 1) for load in bare.opening(n, -stay["force"])]
    [moved] = bare.solve([pulls + bare.squeeze(b["prestress"])], nonlinear=False)
    lengths = []
    for stay, chord in zip(bare.stays, bare.chords(moved)):
        length = chord
        for _ in range(8):
            length -= bare.chord_at(stay, stay["force"], length) - chord
        lengths.append(length)
    return lengths


def intact(b, lengths):
    bridge = Bridge(b, lengths)
    places = [b["x"][5], b["x"][-6], b["side"] + b["main"] / 2]
    # Small shares of DC, DW and PI give their effects on the tangent stiffness.
    small = dict(DC=[(body, at, 0.02 * force) for body, at, force in bridge.dc], DW=bridge.along_deck(0.02 * SURFACING))
    cases = [[], *small.values(), *([bridge.weight_at(x, 5.25, 200e3)] for x in places)]
    dead, *others = map(bridge.forces, bridge.solve(cases))
    changes = [forces - dead for forces in others]
    by_load = {name: change / 0.02 for name, change in zip(small, changes)}
    if b["prestress"]:
        tighter = Bridge({**b, "prestress": 1.02 * b["prestress"]}, lengths)
        by_load["PI"] = (tighter.forces(*tighter.solve([[]])) - dead) / 0.02
    return dict(
        permanent=dead, byLoad=by_load,
        vehicle=[dict(position=x, forces=change) for x, change in zip(places, changes[len(small):])],
        live=[dict(stay=n, force=force - dead[n - 1]) for n, force in bridge.service_forces(b["live"]).items()])


def damaged(b, lengths, lost, corrosion, numbers):
    """With an amplification of 3: the loss releases the force once, and the impulse twice more."""
    before = Bridge(b, lengths, (), corrosion).service_forces(lost)
    bridge = Bridge(b, lengths, lost, corrosion)
    impulse = [load for n in lost for load in bridge.opening(n, 2 * before[n])]
    cases = [case for live in bridge.worst_live(numbers) for case in (live, live + impulse)]
    dead, surfaced, *others = map(bridge.forces, bridge.solve([[], bridge.along_deck(0.02 * SURFACING), *cases]))
    stays = [dict(stay=n, DW=(surfaced - dead)[n - 1] / 0.02, live=(loaded - dead)[n - 1], CLDF=(struck - loaded)[n - 1])
             for n, loaded, struck in zip(numbers, others[::2], others[1::2])]
    return dict(lost=lost, corrosion=corrosion, permanent=dead, stays=stays)


def figures(b):
    lengths = unstressed_lengths(b)
    return dict(areas=b["areas"], pretensions=b["pretensions"], **intact(b, lengths),
                damage=[damaged(b, lengths, *case) for case in b["damage"]])


if __name__ == "__main__":
    results = json.dumps({name: figures(b) for name, b in BRIDGES.items()}, default=list)
    rounded = json.loads(results, parse_float=lambda text: float(f"{float(text):.6g}"))
    Path(__file__).with_name("fixtures").joinpath("stays.json").write_text(json.dumps(rounded) + "\n")
