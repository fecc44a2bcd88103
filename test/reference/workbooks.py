"""Checks our .xlsx files with openpyxl and LibreOffice, and writes the files that the tests read back.

    npm run build && python3 test/reference/workbooks.py

Needs openpyxl and soffice. It fails if either program does not see a value that an example workbook has saved.
LibreOffice is given each in the form that the preview saves for it.
"""

import datetime
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
from openpyxl.chart import LineChart, Reference
from openpyxl.comments import Comment
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils.datetime import CALENDAR_MAC_1904, to_excel
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.table import Table

FIXTURES = Path(__file__).parent / "fixtures" / "workbooks"
EXAMPLES = sorted(Path("dist/help/examples").glob("*.xlsx"))
MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


def define(book, name, formula, sheet=None):
    defined = DefinedName(name, attr_text=formula, localSheetId=None if sheet is None else book.index(sheet))
    if hasattr(book.defined_names, "append"):  # Before openpyxl 3.1.
        book.defined_names.append(defined)
    else:
        (book if sheet is None else sheet).defined_names[name] = defined


def colleagues_workbook():
    """Much of what a workbook from elsewhere may hold."""
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904
    wind = book.active
    wind.title = "Wind data"
    wind.append(["time", "speed", "pressure"])
    for hour, speed in enumerate([10, 20, 30]):
        wind.append([datetime.datetime(2024, 3, 31, 6 * hour), speed, "=0.6*Wind[[#This Row],[speed]]^2"])
    wind.add_table(Table(displayName="Wind", ref="A1:C4"))
    wind.freeze_panes = "B2"
    wind.column_dimensions["A"].width = 20
    wind.column_dimensions["E"].hidden = True
    wind["A1"].comment = Comment("Local time", "Author")
    wind.conditional_formatting.add("B2:B4", CellIsRule(operator="greaterThan", formula=["15"], font=Font(bold=True)))
    chart = LineChart()
    chart.add_data(Reference(wind, min_col=2, min_row=2, max_row=4))
    wind.add_chart(chart, "G2")

    check, hidden = book.create_sheet("Check"), book.create_sheet("Hidden")
    hidden.sheet_state = "hidden"
    hidden["A1"], hidden["A2"] = 3, "=Factor*10"
    define(book, "Factor", "1.5")
    define(book, "Factor", "Hidden!$A$1", hidden)
    formulas = ["=SUM(Wind[pressure])", "=_xlfn.NORM.S.DIST(0,TRUE)", "=Factor*10", "=YEAR('Wind data'!A2)", "=1/0"]
    for formula in [*formulas, "=Hidden!Factor", "=SUM(Check:Hidden!B9)"]:
        check.append([formula])
    check["B1"], check["B2"], check["B9"] = "=1+1", "<script>alert(1)</script>", 7
    check["B1"].data_type = "s"
    check["A1"].font = Font(bold=True, color="FFC00000", size=14)
    check["A1"].fill = PatternFill("solid", fgColor="FFFFF8DC")
    check["A1"].border = Border(bottom=Side("double", color="FF000080"))
    check["A1"].alignment = Alignment(horizontal="center")
    check["A1"].number_format = "0.0"
    check.merge_cells("C1:D2")
    return book


def saved_again_by_libreoffice(paths, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True)


def numbers_in_xml(path):
    with zipfile.ZipFile(path) as archive:
        cells = ElementTree.fromstring(archive.read("xl/worksheets/sheet1.xml")).iter(f"{MAIN}c")
        return {c.get("r"): float(c.find(f"{MAIN}v").text) for c in cells if not c.get("t") and len(c)}


def numbers_missed(path, expected):
    sheet = openpyxl.load_workbook(path, data_only=True).active
    for address, number in expected.items():
        seen = sheet[address].value
        seen = to_excel(seen) if isinstance(seen, datetime.datetime) else seen
        if not isinstance(seen, (int, float)) or abs(seen - number) > 1e-12 * abs(number):
            yield f"{address}: {seen} for {number}"


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    colleagues_workbook().save(FIXTURES / "openpyxl.xlsx")
    ours = Path("dist/help/examples/four-formulas.xlsx")
    plain = folder / "plain"
    plain.mkdir()
    subprocess.run(["npx", "tsx", "test/reference/workbooks-for-libreoffice.ts", plain, *EXAMPLES], check=True)
    saved_again_by_libreoffice([FIXTURES / "openpyxl.xlsx", ours, *plain.iterdir()], folder)
    shutil.copy(folder / "openpyxl.xlsx", FIXTURES / "libreoffice.xlsx")

    shutil.copy(ours, FIXTURES / "ours.xlsx")
    shutil.copy(folder / ours.name, FIXTURES / "ours-libreoffice.xlsx")
    openpyxl.load_workbook(ours).save(FIXTURES / "ours-openpyxl.xlsx")

    failed = False
    for example in EXAMPLES:
        expected = numbers_in_xml(example)
        for program, path in [("openpyxl", example), ("LibreOffice", folder / f"plain-{example.name}")]:
            missed = list(numbers_missed(path, expected))
            failed |= bool(missed)
            print(f"{example.name}: {program} sees {len(expected) - len(missed)} of {len(expected)} numbers", *missed[:3])
    raise SystemExit(failed)
