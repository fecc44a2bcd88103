import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { examplePath } from "../../scripts/example-workbooks";
import { isCellError } from "../../src/cells/cell";
import { TEMPLATES } from "../../src/taskpane/start/templates";
import { templateSheet } from "../../src/taskpane/start/templates/template";
import { HOSTED_BINDING } from "../../src/xlsx/binding";
import { readBook } from "../../src/xlsx/read-book";
import { writeBook } from "../../src/xlsx/write-book";
import { openBrowser, screenshot } from "../support/browser";
import { openPreview } from "../support/preview";
import { bookOf, byAddress, partsOf, sheetOf, workbookFixture } from "../support/xlsx";

let browser;
let preview;

beforeAll(async () => {
  browser = await openBrowser();
  preview = await openPreview(browser, { examples: true });
});
afterAll(() => browser.close());

const sheetNames = async () => (await preview.workbook("sheets")).map(({ name }) => name);
const bar = () => preview.page.locator("#bar");

async function details() {
  await bar().getByRole("button", { name: "Details" }).click();
  const dialog = preview.page.getByRole("dialog");
  const text = await dialog.innerText();
  await screenshot(preview.page, "xlsx-details");
  await preview.page.keyboard.press("Escape");
  await dialog.waitFor({ state: "detached" });
  return text.replace(/\s+/g, " ");
}

describe("the templates", () => {
  async function contents() {
    await preview.settled();
    const sheets = [];
    for (const { name, used } of await preview.workbook("sheets")) {
      sheets.push({
        name,
        formulas: await preview.workbook("formulaCells", name),
        values: await preview.workbook("readValues", used),
      });
    }
    return { sheets, names: await preview.workbook("names"), settings: await preview.workbook("settings") };
  }

  test("each open on their first result", async () => {
    const { name, selected } = templateSheet(TEMPLATES[1]);
    await preview.page.locator("#sheet footer").getByText(name, { exact: true }).click();
    await expect.poll(() => preview.workbook("selection")).toMatchObject({ sheet: name, ...selected });
  });

  test("are in the manual as workbooks, with the values that the preview computes", async () => {
    await preview.settled();
    for (const template of TEMPLATES) {
      const [{ name, cells }] = (await readBook(readFileSync(`dist/help/${examplePath(template)}`))).sheets;
      const [rows, columns] = [cells.at(-1).row + 1, Math.max(...cells.map(({ column }) => column)) + 1];
      const live = await preview.workbook("readValues", { sheet: name, row: 0, column: 0, rows, columns });
      const differs = ({ row, column, value }) =>
        typeof value === "number"
          ? !(Math.abs(live[row][column] - value) <= 1e-9 * Math.abs(value))
          : live[row][column] !== value;
      expect(
        cells.filter(({ value }) => isCellError(value)),
        name,
      ).toEqual([]);
      expect(cells.filter(differs), name).toEqual([]);
      expect(readFileSync("docs/workbooks.md", "utf8")).toContain(`](${examplePath(template)})`);
    }
  });

  test("come back from a saved file with the same formulas, numbers, names, sweeps and looks", async () => {
    await preview.workbook("saveSetting", "spanwise.sweep.1", '{"format":1}');
    const before = await contents();
    expect(before.sheets.map(({ name }) => name)).toEqual(TEMPLATES.map(({ name }) => name));
    const saved = await preview.saveFile();
    expect(saved.name).toBe("Spanwise workbook.xlsx");

    await preview.openFile("blank.xlsx", writeBook(bookOf([sheetOf("Blank", { A1: 1 })])));
    expect(await contents()).toMatchObject({ sheets: [{ name: "Blank" }], names: [] });
    expect(await preview.workbook("settings")).toEqual({});
    await preview.openFile(saved.name, saved.bytes);
    expect(await contents()).toEqual(before);
    await screenshot(preview.page, "xlsx-reopened");

    const again = await preview.saveFile();
    expect(again.name).toBe("Spanwise workbook (2).xlsx");
    expect(partsOf(again.bytes)).toEqual(partsOf(saved.bytes));
    expect(await bar().innerText()).not.toContain("Details");
  });
});

describe("opening", () => {
  test("asks first, lists what is not kept, and changes nothing if cancelled or refused", async () => {
    const before = await sheetNames();
    const dialog = await preview.pickFile("wind.xlsx", workbookFixture("libreoffice"));
    await dialog.getByText("Charts").waitFor();
    await screenshot(preview.page, "xlsx-open");
    await dialog.getByRole("button", { name: "Cancel" }).click();
    await dialog.waitFor({ state: "detached" });
    const refusal = await preview.pickFile("cut.xlsx", workbookFixture("ours").subarray(0, 3000));
    await refusal.getByText("damaged").waitFor();
    await refusal.getByRole("button", { name: "Cancel" }).click();
    await refusal.waitFor({ state: "detached" });
    expect(await sheetNames()).toEqual(before);
  });

  test.each(["openpyxl", "libreoffice"])(
    "computes a workbook of %s, with its table, dates and names",
    async (program) => {
      await preview.openFile("wind.xlsx", workbookFixture(program));
      // The table's sum is 0.6 (10² + 20² + 30²). Factor is 1.5 in the workbook, and 3 on the hidden sheet.
      expect((await preview.values("Check!A1:A6")).flat()).toEqual([
        840,
        0.5,
        15,
        2024,
        { code: "#DIV/0!", message: "" },
        3,
      ]);
      expect(await preview.value("Hidden!A2")).toBe(30);
      expect((await preview.values("Check!B1:B2")).flat()).toEqual(["=1+1", "<script>alert(1)</script>"]);
      expect((await preview.workbook("sheets")).map(({ hidden }) => hidden)).toEqual([false, false, true]);
      await preview.select("Check!A1");
      await screenshot(preview.page, "xlsx-colleague");
      await preview.saveFile(async (dialog) => {
        await dialog.getByText("Conditional formats").waitFor();
        await screenshot(preview.page, "xlsx-save");
      });
    },
  );

  test.each(["openpyxl", "libreoffice"])("computes our workbook after %s has saved it again", async (program) => {
    const [{ name, cells }] = (await readBook(workbookFixture("ours"))).sheets;
    const { row, column, value } = cells.find(({ formula }) => formula?.startsWith("=CABLE_BETA"));
    await preview.openFile("again.xlsx", workbookFixture(`ours-${program}`));
    const values = await preview.workbook("readValues", { sheet: name, row, column, rows: 1, columns: 1 });
    expect(values).toEqual([[expect.closeTo(value, 9)]]);
  });
});

describe("a file with formulas that the preview cannot compute", () => {
  const NAME = "<img src=x onerror=alert(1)>";
  const cells = {
    A1: 2,
    B1: { formula: "=_xldudf_CONTOSO_ADD(A1,40)", value: 42 },
    C1: { formula: "=B1+1", value: 43 },
    D1: { formula: "=[1]Loads!B2", value: 7 },
    E1: { formula: "=[1]Loads!B2*A1", value: 14 },
    F1: { formula: "=2*Linked", value: 14 },
    A2: { formula: "=MYMACRO(1)", value: 5, spill: "A2:B2" },
    B2: 6,
    A3: { formula: "=CABLE_BETA(400,0.1,200,0)", value: 4.9 },
  };
  const book = bookOf([sheetOf(NAME, cells)], {
    names: [{ name: "Linked", formula: "=[1]Loads!$B$2" }],
    links: [{ target: "Loads.xlsx", content: "" }],
  });
  const binding = { ...HOSTED_BINDING, namespace: "SW" };

  test("shows their saved values and says so, also after a reload", async () => {
    await preview.openFile("foreign.xlsx", writeBook(book, binding));
    await bar().getByText("1 formula did not give the saved result. 5 formulas cannot be computed here.").waitFor();
    await preview.reload();
    expect(await preview.values("A1:F2")).toEqual([
      [2, 42, 43, 7, 14, 14],
      [5, 6, null, null, null, null],
    ]);
    const text = await details();
    expect(text).toContain(`'${NAME}'!A3 was 4.9, and became 5.`);
    expect(text).toContain("!B1 needs _xldudf_CONTOSO_ADD. Its saved value is 42.");
    expect(await preview.page.locator("img[src=x]").count()).toBe(0);
  });

  test("saves their text, their values, the link and the file's binding", async () => {
    const saved = await readBook((await preview.saveFile()).bytes);
    expect(byAddress(saved.sheets[0], "formula")).toEqual(byAddress(book.sheets[0], "formula"));
    expect(byAddress(saved.sheets[0], "value")).toEqual({
      ...byAddress(book.sheets[0], "value"),
      A3: expect.closeTo(5, 9),
    });
    expect(saved).toMatchObject({ binding, links: book.links, names: book.names });
  });

  test("shows an error where an edit may have changed the value", async () => {
    await preview.type("A1", "3");
    const stale = (value) => ({ code: "#N/A", message: expect.stringContaining(`the result was ${value}`) });
    await expect
      .poll(() => preview.values("A1:E1"))
      .toEqual([[3, stale(42), expect.objectContaining({ code: "#N/A" }), 7, stale(14)]]);
    expect(await preview.values("A2:B2")).toEqual([[5, 6]]);
    await preview.type("B1", "=A1+40");
    await expect.poll(() => preview.value("C1")).toBe(44);
    await preview.set("D1", "=[1]Loads!B3");
    await expect.poll(() => preview.value("D1")).toMatchObject({ code: expect.stringMatching(/^#/) });
  });

  test("is not saved under its own name", async () => {
    await bar().getByRole("button", { name: "Save…" }).click();
    const dialog = preview.page.getByRole("dialog");
    await dialog.getByLabel("File name").clear();
    await dialog.getByLabel("File name").pressSequentially("Foreign");
    await dialog.getByRole("button", { name: "Save", exact: true }).click();
    await dialog.getByText("the name of the file that you opened").waitFor();
    await preview.page.keyboard.press("Escape");
    await dialog.waitFor({ state: "detached" });
    expect(await preview.workbook("readValues", await preview.workbook("selection"))).toEqual([[6]]);
  });
});

test("a LAMBDA with an optional parameter keeps its formula and its value", async () => {
  const cells = {
    A1: { formula: "=LAMBDA(x,[y],IF(ISOMITTED(y),x,x+y))(1)", value: 1 },
    A2: { formula: "=Add(2)", value: 2 },
  };
  const book = bookOf([sheetOf("Optional", cells)], { names: [{ name: "Add", formula: "=LAMBDA(x,[y],x+y)" }] });
  await preview.openFile("optional.xlsx", writeBook(book));
  const { bytes } = await preview.saveFile();
  expect(partsOf(bytes)["xl/workbook.xml"]).toContain("_xlfn.LAMBDA(_xlpm.x,_xlop.y,_xlpm.x+_xlpm.y)");
  expect((await readBook(bytes)).sheets[0].cells).toMatchObject(Object.values(cells));
});

test("the page made no outside request, and raised no error", () => {
  expect(preview.outside).toEqual([]);
  expect(preview.errors).toEqual([]);
});
