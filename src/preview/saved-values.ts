// A file may hold formulas that the preview cannot compute: another add-in's functions, a macro, a link to another
// workbook. Each keeps its text, and shows the value that was saved with it for as long as that value must still be
// right. After that it shows an error that quotes the value, so that no old number passes for a result.
import {
  ArrayValueObject,
  IFormulaRuntimeService,
  INTERCEPTOR_POINT,
  SetRangeValuesMutation,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { CommandType, type ICellData, InterceptorEffectEnum, type Nullable } from "@univerjs/presets";
import { type Result, showCell } from "../cells/cell";
import { errorValue, fromResult } from "./formula-values";
import type { Keeper } from "./keeper";
import type { UniverParts } from "./univer-workbook";

/** Kept in the custom data of the formula's cell, where it moves with the cell. */
export interface SavedResult {
  readonly formula: string;
  /** The part of the formula that the preview lacks, such as a function's name. */
  readonly lacking: string;
  /** If not, no edit here can change its value. */
  readonly readsCells: boolean;
  /** Undefined if the file had none. */
  readonly values?: Result;
}

const MARK = { color: "#E07B00", size: 7 };
const MOVES_CELLS = /^sheet\.mutation\.(move-|remove-(row|col|sheet)|insert-(row|col)|reorder-)|defined-name/;

/** Custom data outlives the formula that it was stored with. */
function savedResultOf(cell: Nullable<ICellData>): SavedResult | undefined {
  const saved: SavedResult | undefined = cell?.custom?.saved;
  return saved && cell?.f?.toUpperCase().includes(saved.lacking.toUpperCase()) ? saved : undefined;
}

function changesContent(cellValue: Record<number, Record<number, Nullable<ICellData>>> = {}): boolean {
  const isContent = (cell: Nullable<ICellData>): boolean => !cell || "v" in cell || "f" in cell || "p" in cell;
  return Object.values(cellValue).some((row) => Object.values(row).some(isContent));
}

function messageOf({ lacking, values }: SavedResult): string {
  const lack = `The preview cannot compute ${lacking}. Excel will, when you open the saved file there.`;
  return values ? `${lack} Before the last edits, the result was ${showCell(values[0][0])}.` : lack;
}

export function showSavedValues({ api, book, injector, calculation }: UniverParts, keeper: Keeper): void {
  const runtime = injector.get(IFormulaRuntimeService);
  // Univer would keep the old value of any formula that meets a link, whatever else in it has changed.
  runtime.markExternalReferenceUnavailable = () => undefined;
  const setResult = runtime.setRuntimeData.bind(runtime);
  runtime.setRuntimeData = (computed) => {
    const { currentRow: row, currentColumn: column, currentSubUnitId: sheetId } = runtime;
    const cell = book.getWorkbook().getSheetBySheetId(sheetId)?.getCellRaw(row, column);
    const saved = savedResultOf(cell);
    if (!saved) return setResult(computed);
    const stillHolds = cell?.f === saved.formula && !(saved.readsCells && keeper.origin?.edited);
    if (!stillHolds || !saved.values)
      return setResult(errorValue("#N/A", { functionName: "", message: messageOf(saved), saved }));
    const result = fromResult(saved.values, "");
    // An error's custom data replaces the cell's.
    const [first] = result instanceof ArrayValueObject ? result.getArrayValue()[0] : [result];
    if (first?.isError()) first.withCustomData({ saved });
    setResult(result);
  };

  api.addEvent(api.Event.CommandExecuted, ({ id, type, params, options }) => {
    const { origin } = keeper;
    if (!origin || origin.edited || type !== CommandType.MUTATION || options?.fromFormula) return;
    if (!(id === SetRangeValuesMutation.id ? changesContent(params.cellValue) : MOVES_CELLS.test(id))) return;
    keeper.origin = { ...origin, edited: true };
    if (origin.uncomputed.count > 0) calculation.calculateAll();
  });

  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler: (cell, { rawData }, next) =>
      next(cell && savedResultOf(rawData) ? { ...cell, markers: { ...cell.markers, tr: MARK } } : cell),
  });
}
