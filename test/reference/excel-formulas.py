"""Writes fixtures/excel-formulas.json: generated formulas, and what LibreOffice Calc gives for them.

Needs openpyxl and soffice. Where LibreOffice is known to differ from Excel, nothing is generated: it takes a flag for a
number, joins and compares numbers by its own rounding, has 0^0 = 1, and version 7.4 has no dynamic arrays.
"""
import json
import random
import subprocess
import tempfile
from pathlib import Path

import openpyxl

COUNT = 2500
rng = random.Random(13)
pick = rng.choice
CELLS = [
    [1, "ash", 2.5, -3, "Deck 1"],
    [2, "Birch", None, 0, "  two  words "],
    [4, "cedar", 1.005, 0.25, "ab"],
    [7, "elm", "text", 12.75, "AB"],
    [9, "Oak", -0.5, 100, None],
    [15, "pine", 40, 1e-3, "x"],
]
UNARY = "ABS ACOS ACOSH ASIN ASINH ATAN ATANH COS COSH DEGREES EXP INT LN LOG LOG10 RADIANS SIGN SIN SINH SQRT TAN TANH".split()
LISTS = "AVERAGE COUNT COUNTA MAX MEDIAN MIN PRODUCT STDEV STDEV.P STDEV.S SUM SUMSQ VAR VAR.P VAR.S".split()
NEWER = "STDEV.P STDEV.S VAR.P VAR.S PERCENTILE.INC NORM.S.DIST NORM.S.INV IFNA CONCAT".split()


def column(letters="ACD"):
    letter = pick(letters)
    return f"{letter}1:{letter}6"


def area():
    return pick([column(), "A1:D6", "C2:C2", "C2:D4", "A3:E3", "$C$1:D$3", "B1:B6"])


def leaf():
    return pick([f"{pick('ACD')}{rng.randint(1, 6)}", str(rng.randint(0, 9)), str(round(rng.uniform(0, 3), 3))])


def number(depth):
    if depth == 0:
        return leaf()
    n = lambda: number(rng.randint(0, depth - 1))
    return pick([
        lambda: f"{n()}{pick('+-*/')}{n()}{pick('+-*/')}{n()}",
        lambda: f"({n()}{pick('+-*/')}{n()})*{n()}",
        lambda: f"-{rng.randint(1, 5)}^{rng.randint(1, 3)}^{pick(['2', '-1'])}-{leaf()}%",
        lambda: f"POWER(ABS({n()})+0.5,{leaf()})",
        lambda: f"{pick(UNARY)}({leaf()}{pick(['', '/7', '*-1'])})",
        lambda: f"{pick(UNARY)}({leaf()})",
        lambda: f"{pick(LISTS)}({area()})",
        lambda: f"{pick(LISTS[:1] + LISTS[3:])}({area()},{rng.randint(1, 9)},{column()})",
        lambda: f"{pick(['ROUND', 'ROUNDUP', 'ROUNDDOWN'])}({leaf()}*{pick([1, -1, 111])},{rng.randint(-1, 2)})",
        lambda: f"MOD({rng.randint(-20, 20)}/4,{rng.randint(-3, 3)})",
        lambda: f"LOG({leaf()},{pick([2, 10, 0.5])})",
        lambda: f"{pick(['LARGE', 'SMALL'])}({area()},{rng.randint(0, 7)})",
        lambda: f"{pick(['PERCENTILE', 'PERCENTILE.INC'])}({area()},{pick([0, 0.1, 0.5, 0.95, 1, 1.5])})",
        lambda: f"{pick(['SLOPE', 'INTERCEPT', 'CORREL'])}({column()},{column()})",
        lambda: f"SUMPRODUCT({column()},{column()})",
        lambda: f"SUMPRODUCT({column('AD')}*{{1,2}}+{rng.randint(1, 9)})",
        lambda: f"SUMPRODUCT(TRANSPOSE({column('AD')})^2)",
        lambda: f"IF({flag(depth - 1)},{n()},{n()})",
        lambda: f"{pick(['IFERROR', 'IFNA'])}({pick([n(), 'NA()', '1/0'])}+0,{leaf()})",
        lambda: f"CHOOSE({rng.randint(0, 4)},1,{rng.randint(2, 9)},PI())",
        lambda: f"INDEX(A1:D6,{rng.randint(1, 7)},{pick([1, 3, 4])})",
        lambda: f"VLOOKUP({rng.randint(0, 16)},A1:D6,{pick([1, 3, 4, 5])}{pick(['', ',FALSE', ',TRUE'])})",
        lambda: f"VLOOKUP({pick(['B2', 'UPPER(B3)', 'E1'])},B1:D6,3,FALSE)",
        lambda: f"HLOOKUP({rng.randint(0, 6)},{{1,3,5;10,20,30}},2{pick(['', ',FALSE'])})",
        lambda: f"MATCH({rng.randint(0, 16)},{pick(['A1:A6,1', 'A1:A6,0', 'D1:D6,0', '{12,8,3},-1'])})",
        lambda: f"SUM(OFFSET(A1,{rng.randint(0, 4)},{rng.randint(0, 3)},{rng.randint(1, 2)},1))",
        lambda: f'SUM(A1:INDEX(A1:A6,{rng.randint(1, 6)}))+INDIRECT("A"&{rng.randint(1, 6)})',
        lambda: f"ROWS({area()})*10+COLUMNS({area()})",
        lambda: f"LEN({text(depth - 1)})",
        lambda: pick(["NORMSDIST({})", "NORM.S.DIST({},TRUE)", "NORM.S.DIST({},FALSE)"]).format(round(rng.uniform(-8, 3), 2)),
        lambda: f"{pick(['NORMSINV', 'NORM.S.INV'])}({pick([0, 1e-9, 0.001, 0.3, 0.975])})",
    ])()


def text(depth):
    if depth == 0:
        return pick([f"{pick('BE')}{rng.randint(1, 6)}", f"A{rng.randint(1, 6)}&\"\"", '"Span ""A"""'])
    t = lambda: text(depth - 1)
    return pick([
        lambda: f"{t()}&{t()}",
        lambda: f"{pick(['CONCAT', 'CONCATENATE'])}({t()},{leaf()})",
        lambda: f"{pick(['LOWER', 'TRIM', 'UPPER'])}({t()})",
        lambda: f"{pick(['LEFT', 'RIGHT'])}({t()}{pick(['', ',0', ',2', ',30', ',-1'])})",
        lambda: f"MID({t()},{rng.randint(1, 6)},{rng.randint(0, 4)})",
    ])()


def flag(depth):
    comparison = lambda: f"{leaf()}{pick(['=', '<>', '<', '<=', '>', '>='])}{leaf()}"
    return pick([
        comparison,
        lambda: f"{pick(['AND', 'OR'])}({comparison()},NOT({comparison()}),{pick(['TRUE()', 'FALSE()'])})",
        lambda: f"{pick(['ISBLANK', 'ISNUMBER'])}({pick('ABCDE')}{rng.randint(1, 6)})",
        lambda: f"{pick(['ISERROR', 'ISNA'])}({pick([leaf() + '/' + leaf(), 'NA()'])})",
        lambda: f"EXACT({text(depth)},{text(0)})",
        lambda: f"{text(0)}={text(0)}",
    ])()


formulas = list(dict.fromkeys(
    pick([number] * 8 + [text, flag])(pick([1, 1, 2, 3])) for _ in range(COUNT)
))
book = openpyxl.Workbook()
for row in CELLS:
    book.active.append(row)
for row, formula in enumerate(formulas, 1):
    for name in NEWER:
        formula = formula.replace(f"{name}(", f"_xlfn.{name}(")
    book.active.cell(row, 8, f"={formula}")
with tempfile.TemporaryDirectory() as folder:
    book.save(f"{folder}/in.xlsx")
    profile = f"-env:UserInstallation=file://{folder}/profile"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", f"{folder}/out", f"{folder}/in.xlsx"], check=True)
    sheet = openpyxl.load_workbook(f"{folder}/out/in.xlsx", data_only=True).active
    results = [[formula, sheet.cell(row, 8).value] for row, formula in enumerate(formulas, 1)]
version = subprocess.run(["soffice", "--version"], capture_output=True, text=True).stdout.split()[1]
fixture = {"libreOffice": version, "cells": CELLS, "formulas": results}
Path(__file__).with_name("fixtures").joinpath("excel-formulas.json").write_text(json.dumps(fixture, separators=(",", ":")) + "\n")
