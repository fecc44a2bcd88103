import { nextTask } from "../../core/next-task";
import { remember } from "../../core/remember";
import { type Area, type CellAddress, cellArea, contains, fullAddress, sameName } from "../area";
import type { FormulaCell } from "../workbook";
import { WorkbookError } from "../workbook-error";
import { parseFormula } from "./parse";
import { Resolver, type Surroundings } from "./resolver";
import { SheetFormulas } from "./sheet-formulas";
import { type Expression, formulaError, partsOf } from "./syntax";

/** Of references from one formula to another. It is far more than a hand-built model has, and a few seconds of work. */
const MAX_LINKS = 500_000;
const SLICE_MS = 20;

/** Adds the cell to the message of a formula that we cannot follow. */
export async function inCell<Value>(cell: CellAddress, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof WorkbookError) || error.problem !== "formula" || error.cause) throw error;
    throw Object.assign(formulaError(`${fullAddress(cell)}: ${error.message}`), { cause: error });
  }
}

/** Finds the formulas through which some varied cells reach an area. It reads references, and need not calculate. */
export class Precedents {
  private readonly sheets = new Map<string, Promise<SheetFormulas>>();
  private readonly inAreas = new Map<string, FormulaCell[]>();
  private readonly verdicts = new Map<FormulaCell, boolean | "open">();

  /** Above 0 while following a formula that reaches an area only if its spill grows. A loop is no error there. */
  private growthDepth = 0;
  /** How often such a loop was left unfollowed. An answer that depends on one is not remembered. */
  private circlesCut = 0;
  private links = 0;
  private sliceStart = performance.now();

  constructor(
    private readonly surroundings: Surroundings,
    private readonly varied: readonly CellAddress[],
  ) {}

  sheet(name: string): Promise<SheetFormulas> {
    return remember(this.sheets, name, () => SheetFormulas.read(this.surroundings.snapshot, name));
  }

  /** The formulas that depend on a varied cell, and that give cells of the area their values or could spill into it. */
  async affectedIn(area: Area, asker?: FormulaCell): Promise<FormulaCell[]> {
    const known = this.inAreas.get(fullAddress(area));
    if (known) return known;
    const formulas = await this.sheet(area.sheet);
    const [behind, circlesBefore] = [formulas.behind(area), this.circlesCut];
    const affected: FormulaCell[] = [];
    // ROWS(A$1:A5) in A5 is no circular reference.
    for (const formula of behind) if (formula !== asker && (await this.isAffected(formula))) affected.push(formula);
    this.growthDepth++;
    for (const formula of formulas.beside(area)) if (await this.isAffected(formula)) affected.push(formula);
    this.growthDepth--;
    const isComplete = this.circlesCut === circlesBefore && !(asker && behind.includes(asker));
    if (isComplete) this.inAreas.set(fullAddress(area), affected);
    return affected;
  }

  private holdsVaried(area: Area): boolean {
    return this.varied.some((cell) => sameName(cell.sheet, area.sheet) && contains(area, cell));
  }

  private async isAffected(formula: FormulaCell): Promise<boolean> {
    await this.countLink();
    if (this.holdsVaried(cellArea(formula))) return false;
    const known = this.verdicts.get(formula);
    if (known === "open" && this.growthDepth > 0) {
      this.circlesCut++;
      return false;
    }
    if (known === "open") throw formulaError(`${fullAddress(formula)} is part of a circular reference.`);
    if (known !== undefined) return known;
    this.verdicts.set(formula, "open");
    const circlesBefore = this.circlesCut;
    let verdict = false;
    for (const area of await inCell(formula, () => this.areasReadBy(formula))) {
      verdict ||= this.holdsVaried(area) || (await this.affectedIn(area, formula)).length > 0;
    }
    if (verdict || this.circlesCut === circlesBefore) this.verdicts.set(formula, verdict);
    else this.verdicts.delete(formula);
    return verdict;
  }

  private async countLink(): Promise<void> {
    if (++this.links > MAX_LINKS) {
      throw formulaError(
        `The formulas that feed this one have more than ${MAX_LINKS} links. Paste their data as values.`,
      );
    }
    if (performance.now() - this.sliceStart < SLICE_MS) return;
    await nextTask();
    this.sliceStart = performance.now();
  }

  private async areasReadBy(formula: FormulaCell): Promise<Area[]> {
    const resolver = new Resolver(this.surroundings, formula);
    const parts = new Set<Expression>(partsOf(parseFormula(formula.text)));
    const areas: Area[] = [];
    // A set's loop also visits what is added on the way.
    for (const part of parts) {
      if (part.kind === "name" || part.kind === "call") {
        const definition = await this.surroundings.snapshot.definition(
          part.name,
          ("sheet" in part && part.sheet) || formula.sheet,
        );
        for (const inner of definition ? partsOf(definition) : []) parts.add(inner);
      }
      const isReference =
        part.kind === "call"
          ? ["OFFSET", "INDIRECT"].includes(part.name)
          : ["reference", "table", "span"].includes(part.kind);
      const area = isReference && (await resolver.area(part));
      if (area) areas.push(area);
    }
    return areas;
  }
}
