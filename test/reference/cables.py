"""Natural frequencies of stays by finite elements, which use none of Spanwise's formulas.

Run: python3 test/reference/cables.py   (NumPy and SciPy; writes fixtures/cables.json)
"""
import json
from pathlib import Path

import numpy as np
from scipy.linalg import eigh

G, MODES = 9.80665, 6


def frequencies(stiffness, mass, free):
    """From the inverse problem, whose largest eigenvalues are the accurate ones."""
    inverse = eigh(mass[np.ix_(free, free)], stiffness[np.ix_(free, free)], eigvals_only=True)[::-1][:MODES]
    return (1 / np.sqrt(inverse) / (2 * np.pi)).tolist()


def beam(length, tension, mass, ei, ends, count=150):
    """A straight beam in tension, of cubic elements."""
    h, size = length / count, 2 * count + 2
    scale = np.outer([1, h, 1, h], [1, h, 1, h])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * ei / h**3
    taut = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) * tension / (30 * h)
    inertia = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * mass * h / 420
    k, m = np.zeros((size, size)), np.zeros((size, size))
    for i in range(0, size - 2, 2):
        k[i:i + 4, i:i + 4] += (bending + taut) * scale
        m[i:i + 4, i:i + 4] += inertia * scale
    held = [0, size - 2] + ([1, size - 1] if ends == "clamped" else [])
    return dict(length=length, tension=tension, mass=mass, bendingStiffness=ei, ends=ends,
                frequencies=frequencies(k, m, np.setdiff1d(range(size), held)))


def chain(length, tension, mass, ea, degrees, count=300):
    """Elastic links that hang under their weight, with this tension and slope in the middle one. Modes in their plane."""
    h, angle, size = length / count, np.radians(degrees), 2 * count + 2
    k, chord = np.zeros((size, size)), np.zeros(2)
    for i in range(count):
        force = np.array([tension * np.cos(angle), tension * np.sin(angle) + mass * G * h * (i - (count - 1) / 2)])
        along = force / np.linalg.norm(force)
        link = (ea * np.outer(along, along) + np.linalg.norm(force) * (np.eye(2) - np.outer(along, along))) / h
        k[2 * i:2 * i + 4, 2 * i:2 * i + 4] += np.block([[link, -link], [-link, link]])
        chord += h * along
    return dict(length=np.linalg.norm(chord), tension=tension, mass=mass, axialStiffness=ea,
                inclination=np.degrees(np.arctan2(abs(chord[1]), chord[0])),
                frequencies=frequencies(k, mass * h * np.eye(size), np.arange(2, size - 2)))


if __name__ == "__main__":
    results = dict(
        beams=[beam(*member, ends) for member in [(12, 8e5, 25, 6e4), (6, 1e5, 40, 3e5), (60, 2e6, 45, 9e5)]
               for ends in ("pinned", "clamped")],
        chains=[chain(300, 5e6, 85, 1.9e9, 0), chain(450, 6e6, 100, 2.2e9, 22), chain(150, 2e6, 50, 1.1e9, 55)])
    Path(__file__).with_name("fixtures").joinpath("cables.json").write_text(json.dumps(results) + "\n")
