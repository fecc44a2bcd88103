"""Stay forces in two asymmetric bridges, by CalculiX (ccx) with large displacements.

Run: python3 test/reference/stays_asymmetric.py   (NumPy and SciPy; writes fixtures/stays-asymmetric.json)

Nothing here comes from Spanwise. The pretensions are those of stays_pretensions.py, except that one stay of each bridge
is tensioned so lightly that it goes slack when others break.
"""
import json
from pathlib import Path

import numpy as np

from calculix_frame import Frame
from stays import DOWN, STAY_WEIGHT, SURFACING, Bridge, unstressed_lengths
from stays_layouts import LAYOUTS, Members
from stays_pretensions import pretensions

# Stays are counted from 1: the schedule's rows, then the other plane's. `live` and the second list of each loss name the
# stays that are given their own worst live load.
CASES = {
    "single tower": dict(light=dict(B5=500), live=range(1, 17), losses=[([15, 16], range(1, 15)), ([8], [1, 5, 7, 12, 16])]),
    "piers and inclined planes": dict(light=dict(W5=500), live=[1, 3, 5, 10, 11, 15, 19],
                                      losses=[([10, 11], [4, 5, 9, 15, 30]), ([19], [15, 18, 38])]),
}


class AnyBridge(Bridge):
    def __init__(self, b, lengths=None, lost=()):
        self.b, self.frame, self.dc, self.laws = b, Frame(), [], {}
        frame, m = self.frame, Members(b, step=2)
        bodies = [frame.body(at) for at in m.bodies]
        node = lambda point: frame.node(point[1], bodies[point[0]])
        self.deck = {x: bodies[body] for x, (body, _) in m.deck.items()}
        self.x = self.tendon = list(self.deck)
        self.loaded = self.x[0], self.x[-1]
        for a, c, own_y, section, density in m.beams:
            self.member([(at, bodies[body]) for body, at in (a, c)], own_y, section, density)
        for body, freedom in {(body, freedom) for body, freedoms in m.held for freedom in freedoms}:
            frame.hold(bodies[body] + freedom // 3, freedom % 3 + 1, freedom % 3 + 1)
        for a, c, axis, stiffness in m.springs:
            frame.spring([node(a), node(c)], axis + 1, stiffness)
        self.stays = []
        for stay in m.stays:
            ends, chord = stay["ends"], stay["ends"][1][1] - stay["ends"][0][1]
            self.stays.append(dict(bodies=[bodies[body] for body, _ in ends], nodes=[node(end) for end in ends], chord=chord,
                                   area=stay["area"], force=1e3 * stay["pretension"]))
            self.dc += [(bodies[body], at, STAY_WEIGHT * stay["area"] * np.linalg.norm(chord) / 2 * DOWN) for body, at in ends]
        self.dc += self.along_deck(b["weight"])
        self.dead = self.dc + self.along_deck(SURFACING)
        self.watched = [*self.deck.values(), *(n for stay in self.stays for n in stay["nodes"])]
        if lengths:
            self.add_cables(lengths, lost, 0)
        self.lost_pulls = [load for n in lost for load in self.opening(n, -self.stays[n - 1]["force"])]

    def solve(self, cases, nonlinear=True):
        """A damaged bridge first stands with loads in place of its lost stays, from which Newton's method converges."""
        return super().solve([self.lost_pulls, *cases])[1:] if self.lost_pulls else super().solve(cases, nonlinear)


def after_loss(b, lengths, service, lost, numbers):
    """With an amplification of 2."""
    bridge = AnyBridge(b, lengths, lost)
    impulse = [load for n in lost for load in bridge.opening(n, service[n])]
    at_rest, *struck = bridge.solve([[], *(live + impulse for live in bridge.worst_live(numbers))])
    shortest = np.min([bridge.chords(moved) for moved in (at_rest, *struck)], axis=0)
    return dict(lost=lost, atRest=bridge.forces(at_rest),
                atBreak=[dict(stay=n, force=bridge.forces(moved)[n - 1]) for n, moved in zip(numbers, struck)],
                slack=[n for n in bridge.laws if shortest[n - 1] < lengths[n - 1]])


def figures(layout, light, live, losses):
    # The other stays are balanced as if the light one were not there.
    kept = [row for row in layout["stays"] if row["stay"] not in light]
    balanced = {row["stay"]: round(force / 1e3) for row, force in zip(kept, pretensions(dict(layout, stays=kept))[0])}
    b = dict(layout, prestress=0, stays=[dict(row, pretension={**balanced, **light}[row["stay"]]) for row in layout["stays"]])
    lengths = unstressed_lengths(b, AnyBridge)
    intact = AnyBridge(b, lengths)
    service = intact.service_forces(live)
    return dict(bridge=b, permanent=intact.forces(*intact.solve([[]])),
                service=[dict(stay=n, force=force) for n, force in service.items()],
                losses=[after_loss(b, lengths, service, *loss) for loss in losses])


if __name__ == "__main__":
    results = json.dumps({name: figures(LAYOUTS[name], **case) for name, case in CASES.items()}, default=list)
    rounded = json.loads(results, parse_float=lambda text: float(f"{float(text):.6g}"))
    Path(__file__).with_name("fixtures").joinpath("stays-asymmetric.json").write_text(json.dumps(rounded) + "\n")
