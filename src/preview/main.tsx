import { BuiltInUIPart, CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import {
  createUniver,
  type FUniver,
  generateRandomId,
  greenTheme,
  type IWorkbookData,
  LocaleType,
  Styles,
} from "@univerjs/presets";
import { render, type VNode } from "preact";
import { mountPane } from "../taskpane/pane";
import { followTheme } from "../taskpane/theme";
import { ErrorMessage } from "../taskpane/ui";
import { cellArea } from "../workbook/area";
import { Bar } from "./bar";
import { Calculation } from "./calculation";
import { type FunctionMetadata, loadFunctions } from "./custom-functions";
import { addName, followNames } from "./defined-names";
import { showMessagesInErrorTips } from "./error-tips";
import { skipRowsWithoutFormulas } from "./formula-rows";
import { Keeper } from "./keeper";
import { expandNamesAsExcelDoes } from "./name-expansion";
import { loadJson, type Prepared } from "./prepared";
import { registerFunctions } from "./register-functions";
import { showSavedValues } from "./saved-values";
import { bookSheet, styleIdsOf } from "./sheet-data";
import { followSpillChains } from "./spill-chains";
import { supportSpillReferences } from "./spill-references";
import { keepTypedNumbers } from "./typed-numbers";
import { UniverWorkbook } from "./univer-workbook";
import "./preview.css";

function element(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

function startUniver(): ReturnType<typeof createUniver> {
  // Univer does not store what formulas spill, so every formula is calculated on opening.
  const formula = { initialFormulaComputing: CalculationMode.FORCED };
  // A formula cannot spill past the sheet, and Univer's 20 columns are too few for the table of STAY_FORCES.
  const footer = { zoomSlider: false, addSheetButtonConfig: { defaultRowCount: 10_000, defaultColumnCount: 100 } };
  return createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    theme: greenTheme,
    presets: [UniverSheetsCorePreset({ container: "sheet", ribbonType: "simple", footer, formula })],
  });
}

function rendered(api: FUniver): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => void (api.getCurrentLifecycleStage() >= api.Enum.LifecycleStages.Rendered && resolve());
    api.addEvent(api.Event.LifeCycleChanged, check);
    check();
  });
}

function showInBar(content: VNode): void {
  document.getElementById("loading")?.remove();
  render(content, element("bar"));
}

/** Resolves once the browser has shown a frame, or soon in a hidden tab, which shows none. */
function painted(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    if (document.hidden) resolve();
  });
}

async function openingSnapshot({ opening }: Prepared): Promise<Partial<IWorkbookData>> {
  const styles = new Styles();
  const id = generateRandomId();
  const sheet = { ...(await bookSheet(opening.sheets[0], styleIdsOf(opening, styles))), id };
  return { name: "Spanwise", styles: styles.toJSON(), sheetOrder: [id], sheets: { [id]: sheet } };
}

async function start(): Promise<void> {
  const keeper = new Keeper();
  const [{ functions }, prepared, stored] = await Promise.all([
    loadJson<{ functions: FunctionMetadata[] }>("functions.json"),
    loadJson<Prepared>("preview.json"),
    keeper.readStored(),
  ]);
  const { univer, univerAPI: api } = startUniver();
  // The cells are drawn first. These bars, the functions and the pane would double the wait.
  const lateParts = [BuiltInUIPart.TOOLBAR, BuiltInUIPart.FOOTER];
  for (const part of lateParts) api.setUIVisible(part, false);
  const injector = univer.__getInjector();
  const calculation = new Calculation(api);
  const restored = keeper.restore(stored, (snapshot) => api.createWorkbook(snapshot));
  const parts = { api, injector, calculation, book: restored ?? api.createWorkbook(await openingSnapshot(prepared)) };
  supportSpillReferences(injector);
  followSpillChains(parts);
  skipRowsWithoutFormulas(injector);
  expandNamesAsExcelDoes(parts);
  followNames(parts);
  showSavedValues(parts, keeper);
  registerFunctions(injector, functions, prepared.examples, calculation);
  await rendered(api);
  showMessagesInErrorTips(parts);
  keepTypedNumbers(parts);
  keeper.watch(parts);
  const workbook = new UniverWorkbook(parts, keeper);
  await painted();

  const functionsLoaded = loadFunctions();
  if (!restored) {
    const { opening, selected } = prepared;
    for (const name of opening.names) addName(parts, name);
    await workbook.select(cellArea({ sheet: opening.sheets[0].name, row: 0, column: 0, ...selected }));
  }
  for (const part of lateParts) api.setUIVisible(part, true);
  await functionsLoaded;
  // The pane starts afresh with each file, since its lists of sheets and saved sweeps are those of the workbook before.
  const showPane = (): void => {
    render(null, element("pane"));
    mountPane(element("pane"), workbook);
  };
  showInBar(<Bar univer={parts} keeper={keeper} workbook={workbook} onOpened={showPane} />);
  showPane();
  if (!restored)
    calculation.settleAfter(import("./examples").then(({ addExamples }) => addExamples(parts, workbook, keeper)));
  // For scripts that drive the page, such as the browser tests.
  Object.assign(globalThis, { spanwisePreview: { ...parts, workbook, keeper } });
  await calculation.settled();
}

followTheme();
start().catch((error) => showInBar(<ErrorMessage error={error} />));
