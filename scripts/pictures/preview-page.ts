// Works the preview as a user does.
import type { Locator, Page } from "playwright-core";
import type { UniverParts } from "../../src/preview/univer-workbook";
import { parseRectangle, type Rectangle } from "../../src/workbook/area";
import type { SheetDescription } from "../../src/workbook/sheet-description";
import type { Workbook } from "../../src/workbook/workbook";

declare const spanwisePreview: UniverParts & { readonly workbook: Workbook };

const PATIENCE_MS = 180_000;
/** For the sheet and the charts to be painted. */
const PAINT_MS = 700;

export class PreviewPage {
  readonly pane: Locator;

  constructor(readonly page: Page) {
    this.pane = page.locator("#pane");
    page.setDefaultTimeout(PATIENCE_MS);
  }

  async open(origin: string): Promise<void> {
    await this.page.goto(origin);
    await this.page.waitForFunction(() => "spanwisePreview" in globalThis);
    await this.settled();
  }

  async select(sheet: string, address: string): Promise<void> {
    const area = { sheet, ...(parseRectangle(address) as Rectangle) };
    await this.page.evaluate((given) => spanwisePreview.workbook.select(given), area);
  }

  async addSheet(description: SheetDescription): Promise<void> {
    await this.page.evaluate(`spanwisePreview.workbook.addSheet(${JSON.stringify(description)})`);
    await this.settled();
  }

  async openTab(name: string): Promise<Locator> {
    await this.pane.getByRole("tab", { name }).click();
    return this.pane.getByRole("tabpanel", { name });
  }

  /** Waits until the sheet is calculated, the pane is idle, and both are painted. */
  async settled(): Promise<void> {
    await this.page.evaluate(() => spanwisePreview.calculation.settled());
    await this.page.mouse.move(0, 0);
    const busy = this.pane.getByRole("progressbar").or(this.pane.locator("[aria-busy=true]"));
    do {
      await busy.first().waitFor({ state: "hidden" });
      await this.page.waitForTimeout(PAINT_MS);
    } while (await busy.first().isVisible());
  }

  async wholeWindow(): Promise<Uint8Array> {
    await this.settled();
    return this.page.screenshot();
  }

  async paneAlone(): Promise<Uint8Array> {
    await this.settled();
    return this.pane.screenshot();
  }
}
