// A chart for each method page, as Explain draws it for a result of a template.
import { createInlineEngine } from "../../src/runtime/inline-engine";
import { toSvg } from "../../src/taskpane/chart/drawing";
import { accountOf, type Exhibit } from "../../src/taskpane/explain/account";
import { FormulaReader } from "../../src/taskpane/explain/subject";
import { deckTemplate } from "../../src/taskpane/start/templates/deck";
import { limitStateTemplate } from "../../src/taskpane/start/templates/limit-state";
import { ownBridgeTemplate } from "../../src/taskpane/start/templates/own-bridge";
import { safetyInTimeTemplate } from "../../src/taskpane/start/templates/safety-in-time";
import { singleTowerTemplate } from "../../src/taskpane/start/templates/single-tower";
import { staysTemplate } from "../../src/taskpane/start/templates/stays";
import { stormTemplate } from "../../src/taskpane/start/templates/storm";
import { type Template, templateSheet } from "../../src/taskpane/start/templates/template";
import { localAddress } from "../../src/workbook/area";
import { readFormula } from "../../src/workbook/formula/read-formula";
import { isFormula } from "../../src/workbook/sheet-description";
import { calculate } from "../../test/host/calculate";
import { MemoryWorkbook } from "../../test/host/memory-workbook";
import type { Pictures } from "./pictures";

const SIZE = { width: 640, height: 380 };

/** `formula` picks a cell of the template, after `skipped` others that match too. `title` picks a chart of that cell. */
type Choice = readonly [template: Template, formula: RegExp, title: RegExp, skipped?: number];

/** By the name of the page in docs/methods. */
const CHARTS: Readonly<Record<string, Choice>> = {
  storms: [stormTemplate, /PF_STORM/, /against safety factor/],
  "wind-climate": [deckTemplate, /TYPHOON_FACTOR/, /Return levels/, 1],
  decks: [deckTemplate, /VORTEX_DAMAGE/, /by wind speed/],
  flutter: [ownBridgeTemplate, /FLUTTER_SPEED/, /Damping/],
  buffeting: [ownBridgeTemplate, /DECK_BUFFETING/, /Spectrum/],
  vortex: [ownBridgeTemplate, /^=VORTEX_RESPONSE/, /against damping/],
  "fatigue-by-age": [ownBridgeTemplate, /PF_FATIGUE.*"pf"/, /against age/, 2],
  fatigue: [safetyInTimeTemplate, /MINER_DAMAGE/, /S-N curve/],
  "safety-in-time": [safetyInTimeTemplate, /LIFETIME_RELIABILITY.*"pf"/, /over time/, 5],
  reliability: [limitStateTemplate, /RELIABILITY/, /Importance/],
  "stay-cables": [singleTowerTemplate, /"worst".*"max"/, /DCR of each stay/],
  "stay-bridges": [singleTowerTemplate, /"max ultimate"/, /Stays by/],
  "stay-pretensions": [staysTemplate, /^=STAY_FORCES/, /Forces in each stay/],
  "stay-comparisons": [staysTemplate, /"max ultimate"/, /DCR of each stay/],
  "cable-vibration": [singleTowerTemplate, /CABLE_VIBRATION/, /Damping/],
};

const engine = createInlineEngine();
const workbooks = new Map<Template, MemoryWorkbook>();

async function calculated(template: Template): Promise<MemoryWorkbook> {
  const known = workbooks.get(template);
  if (known) return known;
  const rows = templateSheet(template).rows.map((row) => row.map((cell) => (isFormula(cell) ? cell.formula : cell)));
  const workbook = new MemoryWorkbook({ A1: rows });
  await calculate(workbook, engine.evaluate);
  workbooks.set(template, workbook);
  return workbook;
}

function addressOf(template: Template, formula: RegExp, skipped: number): string {
  const matches = templateSheet(template).rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (isFormula(cell) && formula.test(cell.formula) ? { row, column } : [])),
  );
  if (!matches[skipped]) throw new Error(`The template ${template.name} has too few formulas that match ${formula}.`);
  return localAddress(matches[skipped]);
}

async function exhibitsOf(workbook: MemoryWorkbook, address: string): Promise<readonly Exhibit[]> {
  const cell = workbook.area(address);
  const formula = await readFormula(workbook, cell);
  if (!formula) throw new Error(`${address} has no Spanwise formula.`);
  const subject = await new FormulaReader(formula).subject(cell, workbook.value(address), engine.evaluate);
  let exhibits: readonly Exhibit[] = [];
  for await (const account of accountOf(subject, engine, new AbortController().signal)) exhibits = account.exhibits;
  return exhibits;
}

export async function drawCharts(pictures: Pictures): Promise<void> {
  for (const [page, [template, formula, title, skipped = 0]] of Object.entries(CHARTS)) {
    const file = `${page}.svg`;
    if (!pictures.wants(file)) continue;
    const exhibits = await exhibitsOf(await calculated(template), addressOf(template, formula, skipped));
    const exhibit = exhibits.find((one) => title.test(one.title));
    if (!exhibit?.drawing)
      throw new Error(`${file}: ${exhibit?.reason ?? `no ${title} among ${exhibits.map((one) => one.title)}`}`);
    pictures.save(file, toSvg(exhibit.drawing.option, exhibit.title, SIZE));
  }
}
