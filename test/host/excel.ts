// A stand-in for Excel on Windows, under the real office.js. It is our reading of Excel, and no proof of what Excel does.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { BrowserContextOptions, Page } from "playwright-core";
import type { CellsLike, Result } from "../../src/cells/cell";
import { localAddress, type Position } from "../../src/workbook/area";
import type { Evaluate } from "../../src/workbook/formula/resolver";
import { runBatch } from "./batch";
import { imitateMac, installBridge } from "./bridge";
import { calculate } from "./calculate";
import { CustomFunctionCalls, type Metadata } from "./custom-functions";
import type { MemorySheet } from "./memory-sheet";
import { MemoryWorkbook } from "./memory-workbook";
import { EVENTS, type EventName, type Observer, workbookObject } from "./workbook-object";

/** The address that the page names, and the one that Microsoft is moving office.js to. */
export const CDNS = [
  "https://appsforoffice.microsoft.com/lib/1/hosted/",
  "https://officeapis.public.onecdn.static.microsoft/1/",
];
const OFFICE_JS = join(dirname(createRequire(import.meta.url).resolve("@microsoft/office-js/package.json")), "dist");
/** The limit of Excel on the web, for a request and for a response. */
const MAX_PAYLOAD_BYTES = 5_000_000;
const STATUS = { editing: 5004, requestTooLarge: 5103, responseTooLarge: 5104 };
const WAIT_FOR_EDITING = 64;

/** The sets that the manifest requires and no newer, and the private ones that office.js asks desktop Excel for. */
function requirementSets(): Record<string, string> {
  const sets = readFileSync("manifest.xml", "utf8").matchAll(/Set Name="(\w+)" MinVersion="([\d.]+)"/g);
  return {
    CustomFunctions: "1.8",
    DelayForCellEdit: "1.1",
    ...Object.fromEntries([...sets].map(([, name, version]) => [name, version])),
  };
}

/** What a user, and Excel itself, can do to the add-in. Read cells from `workbook`. */
export class Excel {
  /** The size of each batch that the add-in sent. */
  readonly requestBytes: number[] = [];
  private editing: { readonly ended: Promise<void>; end(): void } | undefined;
  private readonly registered = new Set<EventName>();
  private readonly answers = new Map<string, Promise<Result>>();
  private work: Promise<unknown> = Promise.resolve();
  private isStale = false;

  constructor(
    readonly page: Page,
    readonly workbook: MemoryWorkbook,
    readonly functions: CustomFunctionCalls,
  ) {}

  /** Types a value, a column or rows from a cell on, and waits for the calculation. */
  async type(address: string, entries: CellsLike): Promise<void> {
    this.workbook.set(address, entries);
    this.observer.changed(this.workbook.sheet(this.workbook.area(address).sheet));
    await this.settled();
  }

  async select(...addresses: string[]): Promise<void> {
    const areas = addresses.map((address) => this.workbook.area(address));
    this.observer.select(this.workbook.sheet(areas[0].sheet), areas[0]);
    this.workbook.selected = areas;
    await this.settled();
  }

  async deleteSheet(name: string): Promise<void> {
    this.workbook.deleteSheet(name);
    this.raise("Activated", this.workbook.sheet());
    await this.recalculate();
  }

  /** Cell-edit mode: batches fail, or wait if they ask to. */
  startEditing(): void {
    let end = (): void => undefined;
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    this.editing ??= { ended, end };
  }

  stopEditing(): void {
    this.editing?.end();
    this.editing = undefined;
  }

  /** As F9 does. Also for changes that were made straight to `workbook`. */
  async recalculate(): Promise<void> {
    this.scheduleCalculation();
    await this.settled();
  }

  /** Waits until every formula has its value, and every event is sent. */
  async settled(): Promise<void> {
    for (let seen: unknown; seen !== this.work; await seen) seen = this.work;
  }

  /** Answers a context.sync() of the page. */
  async execute(batch: string, flags: number): Promise<string | number> {
    if (this.editing && !(flags & WAIT_FOR_EDITING)) return STATUS.editing;
    await this.editing?.ended;
    this.requestBytes.push(Buffer.byteLength(batch));
    if (Buffer.byteLength(batch) > MAX_PAYLOAD_BYTES) return STATUS.requestTooLarge;
    const response = JSON.stringify(runBatch(workbookObject(this.workbook, this.observer), JSON.parse(batch)));
    return Buffer.byteLength(response) > MAX_PAYLOAD_BYTES ? STATUS.responseTooLarge : response;
  }

  private readonly observer: Observer = {
    registered: (event) => void this.registered.add(event),
    select: (sheet, { row, column }) => {
      const event = sheet.name === this.workbook.active.sheet ? "SelectionChanged" : "Activated";
      this.workbook.active = { sheet: sheet.name, row, column };
      this.workbook.selected = undefined;
      this.raise(event, sheet, { row, column });
    },
    changed: (sheet) => {
      if (!this.isStale) this.raise("DataChanged", sheet);
      if (!this.workbook.isManual) this.scheduleCalculation();
    },
  };

  /** Excel calls a function again only when its arguments change. */
  private readonly evaluate: Evaluate = (name, formulaArguments) => {
    if (formulaArguments.flat(2).length > this.workbook.maxCellsPerCall)
      return Promise.resolve([[{ code: "#VALUE!", message: "#CALC!" }]]);
    const key = JSON.stringify([name, formulaArguments]);
    const answer = this.answers.get(key) ?? this.functions.invoke(name, ...formulaArguments);
    this.answers.set(key, answer);
    return answer;
  };

  private scheduleCalculation(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.track(
      this.work.then(async () => {
        this.isStale = false;
        await calculate(this.workbook, this.evaluate);
        this.raise("Calculated", this.workbook.sheet());
      }),
    );
  }

  private raise(event: EventName, sheet: MemorySheet, position: Position = { row: 0, column: 0 }): void {
    if (!this.registered.has(event)) return;
    const details = { worksheetId: sheet.id, address: localAddress(position) };
    this.track(
      this.page.evaluate(([number, details]) => excelBridge.raise(number, details), [EVENTS[event], details] as const),
    );
  }

  /** A test may end, or load the page again, while Excel is still at work. */
  private track(task: Promise<unknown>): void {
    this.work = Promise.all([this.work, task]).catch((error) => {
      this.answers.clear();
      if (!/closed|context was destroyed/.test(String(error))) throw error;
    });
  }
}

interface Opened {
  readonly page: Page;
  /** Requests to other origins than ours and office.js's, all refused. */
  readonly outside: string[];
  /** Uncaught errors of the page. */
  readonly errors: string[];
}

export interface ExcelOptions extends BrowserContextOptions {
  /** Give the workbook of an earlier session to open it again, as a colleague would. */
  readonly workbook?: MemoryWorkbook;
  readonly platform?: "PC" | "Mac";
  /** Of Excel's menus, such as "de-DE". */
  readonly language?: string;
  /** Runs before the page loads. */
  prepare?(page: Page): Promise<unknown>;
}

/** Loads the shipped task pane, 320 pixels wide, and calculates the workbook. `browser` is from `openBrowser`. */
export async function openExcel(
  browser: { readonly origin: string; newPage(options: BrowserContextOptions): Promise<Opened> },
  { workbook = new MemoryWorkbook(), prepare, platform = "PC", language = "en-US", ...options }: ExcelOptions = {},
): Promise<Opened & { excel: Excel; workbook: MemoryWorkbook }> {
  const opened = await browser.newPage({ viewport: { width: 320, height: 800 }, ...options });
  const { page } = opened;
  const metadata = (await (await fetch(`${browser.origin}/functions.json`)).json()) as Metadata;
  const excel = new Excel(page, workbook, new CustomFunctionCalls(page, metadata));
  for (const cdn of CDNS) {
    await page.route(`${cdn}**`, (route) => {
      const path = route.request().url().slice(cdn.length).toLowerCase();
      return path.endsWith(".html")
        ? route.fulfill({ contentType: "text/html", body: "<script>parent.postMessage('trusted', '*')</script>" })
        : route.fulfill({ path: join(OFFICE_JS, path) });
    });
  }
  await page.exposeFunction("excelExecute", (batch: string, flags: number) => excel.execute(batch, flags));
  // tsx wraps named functions in a helper that the page lacks.
  await page.addInitScript(
    `{ const __name = (named) => named; (${installBridge})(${JSON.stringify(requirementSets())}, "${language}"); }`,
  );
  if (platform === "Mac") await page.addInitScript(imitateMac);
  await prepare?.(page);
  await page.goto(`${browser.origin}/taskpane.html`);
  await page.evaluate(() => excelBridge.ready);
  await excel.recalculate();
  return { ...opened, excel, workbook };
}
