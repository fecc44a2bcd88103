"""The effect of girder prestress (PI) on the extradosed bridge's stays, by CalculiX, as the permanent loads are scaled down.

Run: python3 test/reference/stays_prestress.py   (NumPy and SciPy; writes fixtures/stays-prestress.json)

Spanwise takes PI on the undeflected bridge, and CalculiX on the bridge as the permanent loads have deflected it. If that
is why they differ, the difference must fall in proportion to those loads, and a finer mesh must not remove it.
"""
import json
from pathlib import Path

import stays

BASE, STAY_WEIGHT, SURFACING = stays.BRIDGES["extradosed"], stays.STAY_WEIGHT, stays.SURFACING
# The share of the weights and pretensions, the share of the prestress, and the length of an element.
RUNS = [(1, 1, 2), (1, 1, 1), (1, 0.02, 2), (0.5, 0.5, 2), (0.25, 0.25, 2), (0.1, 0.1, 2)]


def run(weights, prestress, step):
    stays.STAY_WEIGHT, stays.SURFACING = weights * STAY_WEIGHT, weights * SURFACING
    b = dict(BASE, step=step, prestress=prestress * BASE["prestress"], weight=weights * BASE["weight"],
             density=weights * BASE["density"], pretensions=[weights * force for force in BASE["pretensions"]])
    lengths = stays.unstressed_lengths(b)
    bridges = [stays.Bridge(dict(b, prestress=factor * b["prestress"]), lengths) for factor in (1, 1.02)]
    before, after = [bridge.forces(*bridge.solve([[]])) for bridge in bridges]
    return dict(weights=weights, prestress=prestress, step=step, PI=[round(force, 1) for force in (after - before)[:22] / 0.02])


if __name__ == "__main__":
    results = [run(*settings) for settings in RUNS]
    Path(__file__).with_name("fixtures").joinpath("stays-prestress.json").write_text(json.dumps(results) + "\n")
