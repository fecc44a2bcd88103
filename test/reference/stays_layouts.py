"""Made-up asymmetric bridges, and the members of any bridge as docs/methods/stay-bridges.md describes them.

Used by stays_asymmetric.py and stays_pretensions.py. Sections are A, J, Iy, Iz. Units are m and N, but kN in the schedule.
"""
import numpy as np

from stays import divided

STRAND = 150e-6


def fan(prefix, tower, xs, heights, strands, **more):
    return [dict(stay=f"{prefix}{i}", tower=tower, deck_x=x, height=h, strands=n, **more)
            for i, (x, h, n) in enumerate(zip(xs, heights, strands), 1)]


LAYOUTS = {
    "single tower": dict(
        e=36e9, nu=0.2, density=25e3, weight=190e3, deck=(7.5, 14.0, 6.0, 110.0), pylon=(6.0, 6.0, 9.0, 3.0),
        pier=(12.0, 18.0, 20.0, 14.0), planes=1,
        supports=[
            dict(support="A1", type="abutment", x=1000, deck_level=20.0),
            dict(support="T1", type="tower", x=1060, deck_level=20.9, connection="fixed", shape="single", height=52,
                 depth=14, lean=-4),
            dict(support="A2", type="abutment", x=1190, deck_level=22.85)],
        stays=[*fan("B", "T1", range(1044, 1003, -10), range(36, 49, 3), [31, 31, 37, 37, 43]),
               *fan("G", "T1", [990, 982, 974], [44, 47, 51], [91, 91, 91], anchored_in="ground", deck_z=15),
               *fan("M", "T1", range(1076, 1175, 14), range(36, 51, 2), [22, 31, 43, 55, 61, 61, 73, 91])]),
    "piers and inclined planes": dict(
        e=36e9, nu=0.2, density=25e3, weight=170e3, deck=(6.8, 2.5, 1.6, 150.0), pylon=(5.0, 5.0, 5.5, 2.6),
        pier=(8.0, 11.0, 10.0, 5.0), beam=(4.0, 2.5, 2.8, 1.2), planes=2, bearing=5e6,
        supports=[
            dict(support="A1", type="abutment", x=0, deck_level=10.0),
            dict(support="P1", type="pier", x=30, deck_level=10.6),
            dict(support="T1", type="tower", x=76, deck_level=11.52, connection="pinned", shape="inverted Y", height=56,
                 depth=16, leg_spacing=20, base_spacing=14, joint_height=36),
            dict(support="crest", type="deck point", x=170, deck_level=13.4),
            dict(support="T2", type="tower", x=250, deck_level=12.2, connection="bearings", shape="H", height=38,
                 depth=20, leg_spacing=20, top_spacing=12, beam_height=26),
            dict(support="P2", type="pier", x=284, deck_level=11.69),
            dict(support="A2", type="abutment", x=306, deck_level=11.36)],
        stays=[*fan("W", "T1", [60, 44, 30, 16, 4], range(42, 55, 3), [19, 27, 37, 37, 43], deck_y=8),
               *fan("M", "T1", range(92, 173, 16), range(40, 56, 3), [19, 22, 27, 31, 31, 31], deck_y=8),
               *fan("N", "T2", range(234, 185, -16), range(28, 38, 3), [19, 27, 31, 37], deck_y=8),
               *fan("E", "T2", [266, 280, 292, 302], range(28, 38, 3), [19, 27, 31, 37], deck_y=8)]),
}


class Members:
    """Rigid bodies with beams, springs and stays between points on them. A point is (body, place)."""

    def __init__(self, b, step):
        self.b, self.step = b, step
        self.bodies, self.beams, self.held, self.springs, self.stays = [], [], [], [], []
        supports = b["supports"]
        self.level = lambda x: np.interp(x, [s["x"] for s in supports], [s["deck_level"] for s in supports])
        on_deck = [row["deck_x"] for row in b["stays"] if "anchored_in" not in row]
        self.deck = {x: self.body((x, 0, self.level(x))) for x in divided([*(s["x"] for s in supports), *on_deck], step)}
        self.line(list(self.deck.values()), (0, 1, 0), b["deck"], 0)
        self.held += [(self.deck[s["x"]][0], [1, 2, 3]) for s in supports if s["type"] in ("abutment", "pier")]
        legs = {s["support"]: self.tower(s) for s in supports if s["type"] == "tower"}
        for side in (0,) if b["planes"] == 1 else (1, -1):
            for row in b["stays"]:
                x, y = row["deck_x"], side * row.get("deck_y", 0)
                if "anchored_in" in row:
                    lower = self.fixed(self.body((x, y, row["deck_z"])))
                else:
                    lower = self.deck[x][0], np.array([x, y, self.level(x)])
                area = row.get("area") or row["strands"] * STRAND
                self.stays.append(dict(row, ends=(lower, legs[row["tower"]][side or 1][row["height"]]), area=area))

    def body(self, at):
        self.bodies.append(np.array(at, float))
        return len(self.bodies) - 1, self.bodies[-1]

    def fixed(self, point):
        self.held.append((point[0], range(6)))
        return point

    def line(self, points, near_y, section, density):
        for a, c in zip(points, points[1:]):
            along = (c[1] - a[1]) / np.linalg.norm(c[1] - a[1])
            own_y = near_y - along * np.dot(near_y, along)
            self.beams.append((a, c, own_y / np.linalg.norm(own_y), section, density))

    def tower(self, s):
        b, deck, top = self.b, self.deck[s["x"]], s["height"]
        width, joint = s.get("leg_spacing", 0), s.get("joint_height", top)
        spacings = [s.get("base_spacing", width), width, s.get("top_spacing", width) if s["shape"] == "H" else 0]
        beams = [*([] if s["connection"] == "fixed" else [0]), *([s["beam_height"]] if "beam_height" in s else [])]
        anchorages = [row["height"] for row in b["stays"] if row["tower"] == s["support"]]
        heights = divided([-s["depth"], 0, joint, top, *beams, *anchorages], self.step)
        legs = {1: {}, -1: {}}
        for side, leg in legs.items():
            for h in heights:
                y = side * np.interp(h, [-s["depth"], 0, joint], spacings) / 2
                at = np.array([s["x"] + s.get("lean", 0) * max(h, 0) / top, y, s["deck_level"] + h])
                if side < 0 and y == 0:
                    leg[h] = legs[1][h]
                else:
                    leg[h] = (deck[0], at) if h == 0 and s["connection"] == "fixed" else self.body(at)
            for low, high in zip(heights, heights[1:]):
                if side > 0 or leg[low] is not legs[1][low]:
                    self.line([leg[low], leg[high]], (0, 1, 0), b["pylon" if high > 0 else "pier"], b["density"])
            self.fixed(leg[heights[0]])
            if s["connection"] != "fixed":
                along = 2e9 if s["connection"] == "pinned" else b["bearing"]
                self.springs += [(leg[0], (deck[0], leg[0][1]), axis, k) for axis, k in enumerate((along, 2e9, 2e9))]
        for h in beams:
            inner = [self.body(at) for at in np.linspace(legs[1][h][1], legs[-1][h][1], 11)[1:-1]]
            self.line([legs[1][h], *inner, legs[-1][h]], (1, 0, 0), b["beam"], b["density"])
        return legs
