// A screenshot for the README and for each page about the pane or the preview. It needs a build in dist.
import { readFileSync } from "node:fs";
import { Random } from "../../src/core/numerics/random";
import type { Format } from "../../src/workbook/sheet-description";
import { openBrowser } from "../../test/support/browser";
import { sheetOf } from "./page-tables";
import type { Pictures } from "./pictures";
import { PreviewPage } from "./preview-page";

const WINDOW = { width: 1440, height: 760 };
/** The width of the text on A4, with margins, and enough of the report to show its front page. */
const PAPER = { width: 760, height: 1000 };
const HOUR_MS = 3_600_000;
const OPENING = "Four formulas";
const CASES = "Cases";

/** Three years of hourly readings in knots, with a week missing. */
function madeUpWindFile(): Buffer {
  const random = new Random(1);
  let [east, north] = [0, 0];
  const lines = Array.from({ length: 3 * 8760 }, (_, hour) => {
    [east, north] = [east, north].map((part) => 0.95 * part - 0.2 + 2.4 * random.normal());
    const time = new Date(Date.UTC(2021, 0, 1) + hour * HOUR_MS).toISOString().slice(0, 16);
    const degrees = 180 + 10 * Math.round((Math.atan2(-east, -north) * 18) / Math.PI);
    return `${time},${Math.hypot(east, north).toFixed(1)},${degrees || 360}`;
  });
  lines.splice(5000, 7 * 24);
  return Buffer.from(["time,speed (kt),direction (deg)", ...lines].join("\n"));
}

async function addTutorialCases(preview: PreviewPage): Promise<void> {
  const rows = sheetOf("docs/tutorial-stays.md").map((row) =>
    row.map((cell) => (String(cell).startsWith("=") ? { formula: String(cell) } : cell)),
  );
  const formats: Format[] = [
    { row: 0, column: 1, rows: rows.length, columns: 7, align: "center" },
    { row: 1, column: 5, rows: rows.length - 1, columns: 1, numberFormat: "0.000" },
  ];
  await preview.addSheet({ name: CASES, rows, formats, widths: [14, 16, 10, 7, 12, 7, 14, 10, 54] });
}

/** By file name. Each starts from whatever the one before has left. */
const SCENES: Readonly<Record<string, (preview: PreviewPage) => Promise<Uint8Array>>> = {
  async "explain.png"(preview) {
    await preview.select(OPENING, "G15");
    await preview.openTab("Explain");
    return preview.wholeWindow();
  },

  async "preview.png"(preview) {
    await preview.openTab("Start");
    await preview.select("Storm", "B8");
    return preview.wholeWindow();
  },

  async "workbooks.png"(preview) {
    await preview.page.getByRole("button", { name: "Save…" }).click();
    await preview.settled();
    const picture = await preview.page.getByRole("dialog").screenshot();
    await preview.page.keyboard.press("Escape");
    return picture;
  },

  async "task-pane.png"(preview) {
    const panel = await preview.openTab("Start");
    await panel.getByLabel("Search the functions").fill("lost stay");
    await panel.locator("summary").getByText("STAY_CHECK", { exact: true }).click();
    return preview.paneAlone();
  },

  async "explain-cases.png"(preview) {
    await preview.select("Design variants", "G10");
    await preview.openTab("Explain");
    return preview.wholeWindow();
  },

  async "sweeps.png"(preview) {
    await preview.select(OPENING, "G15");
    const panel = await preview.openTab("Sweep");
    const input = panel.getByRole("group", { name: "Input 1" });
    await input.getByRole("combobox", { name: "Input 1" }).selectOption("stress_per_amplitude");
    await input.getByLabel(/^From/).fill("150");
    await input.getByLabel(/^To/).fill("250");
    await panel.getByRole("button", { name: /^Run/ }).click();
    await panel.getByLabel(/^Target/).fill("1");
    await panel.getByRole("button", { name: /^Solve/ }).click();
    await panel.getByText(/is met at/).scrollIntoViewIfNeeded();
    return preview.paneAlone();
  },

  async "records.png"(preview) {
    const panel = await preview.openTab("Import");
    const file = { name: "made-up-station.csv", mimeType: "text/csv", buffer: madeUpWindFile() };
    await panel.locator("input[type=file]").setInputFiles(file);
    await panel.getByRole("button", { name: "Summary only", disabled: false }).waitFor();
    return preview.paneAlone();
  },

  async "review.png"(preview) {
    const panel = await preview.openTab("Review");
    await panel.getByText(/Spanwise formulas: /).waitFor();
    return preview.paneAlone();
  },

  async "share.png"(preview) {
    await preview.openTab("Share");
    return preview.paneAlone();
  },

  async "tutorial-stays.png"(preview) {
    await preview.select(CASES, "F6");
    await preview.openTab("Explain");
    return preview.wholeWindow();
  },

  async "report.png"(preview) {
    await preview.select(CASES, "F2");
    const panel = await preview.openTab("Share");
    await panel.getByLabel("Project title").fill("Single-tower bridge: check of the stays");
    await panel.getByLabel("Report on").selectOption("The selected cells");
    const [download] = await Promise.all([
      preview.page.waitForEvent("download"),
      panel.getByRole("button", { name: "Download the report" }).click(),
    ]);
    const paper = await preview.page.context().newPage();
    await paper.setViewportSize(PAPER);
    await paper.setContent(readFileSync(await download.path(), "utf8"));
    return paper.screenshot();
  },
};

export async function takeScreenshots(pictures: Pictures): Promise<void> {
  const scenes = Object.entries(SCENES).filter(([file]) => pictures.wants(file));
  if (scenes.length === 0) return;
  const browser = await openBrowser();
  try {
    const { page, errors } = await browser.newPage({ viewport: WINDOW });
    const preview = new PreviewPage(page);
    await preview.open(browser.origin);
    await addTutorialCases(preview);
    for (const [file, scene] of scenes) pictures.save(file, await scene(preview));
    if (errors.length > 0) throw new Error(`The preview reported: ${errors.join("; ")}`);
  } finally {
    await browser.close();
  }
}
