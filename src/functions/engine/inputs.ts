import { isBlock } from "../../cells/block";
import { type Field, type Fields, readingAlone, refuse, refuseZero, type ValuesOf } from "../../cells/field";
import { type Given, isCases } from "../../cells/given";
import { SharedUnit } from "../../cells/quantities";
import { InputError } from "../../core/errors";
import type { Origin } from "../declare";
import type { ResultPosition } from "./grid";
import type { CallLayout } from "./layout";

export interface ReadInput {
  readonly field: Field<unknown>;
  readonly value: unknown;
  readonly origin: Origin;
}

const defaults = new WeakMap<Field<unknown>, unknown>();

/** These choose what is shown of a case, and are no part of it. */
export const DISPLAY_OPTIONS: readonly string[] = ["output", "unit"];

/** One formula's inputs, read and checked against its declaration. They hold one case at a time. */
export class Inputs {
  readonly sharedUnit: SharedUnit;
  /** Everything given in this case, and every default read so far. */
  readonly known = new Map<string, ReadInput>();
  /** The inputs that the computation has read in this case. */
  used = new Set<string>();
  /** The inputs that are read anew for each case. */
  readonly varying: readonly string[];
  /**
   * Equal for two cases that differ only in arguments declared with `each`. A computation knows that those vary,
   * and shares the rest of its work through `call.once`.
   */
  group = "";
  /** What the computation sees. */
  readonly view: ValuesOf<Fields>;

  /** The state of `sharedUnit` before any case, so that one case's unit cannot fail another. */
  private readonly commonUnit = new SharedUnit();

  constructor(private readonly layout: CallLayout) {
    this.sharedUnit = layout.sharedUnit;
    this.view = new Proxy({}, { get: (_, name) => (typeof name === "string" ? this.get(name) : undefined) });
    for (const [name, field] of layout.signature.required)
      if (isBlock(field)) this.known.set(name, { field, value: this.view, origin: "argument" });
    const varying: string[] = [];
    for (const [name, sources] of layout.sources) {
      const last = sources[sources.length - 1];
      if (DISPLAY_OPTIONS.includes(name)) continue;
      if (isCases(last)) varying.push(name);
      else this.read(name, this.fieldOf(name), last);
    }
    this.varying = varying;
    this.commonUnit.copyFrom(this.sharedUnit);
  }

  /** The warnings of the case that is being explained. */
  get warnings(): Set<string> {
    return this.layout.caseWarnings ?? new Set();
  }

  set warnings(warnings: Set<string>) {
    this.layout.caseWarnings = warnings;
  }

  /** Whether the cases differ in more than the arguments declared with `each`. */
  get hasSeparateCases(): boolean {
    return this.varying.some((name) => !this.fieldOf(name).spread);
  }

  /** Moves to the case at a cell of the result. `used` and `warnings` are valid only with `isExplaining`. */
  select(position: ResultPosition, isExplaining = false): ValuesOf<Fields> {
    const { layout, sharedUnit } = this;
    // A single case has nothing to keep apart.
    if (layout.grid.size > 1) {
      layout.caseWarnings = isExplaining ? new Set(layout.warnings) : undefined;
      sharedUnit.copyFrom(this.commonUnit);
    }
    if (isExplaining) {
      this.used.clear();
      // A case that fails must not list values of the case before.
      for (const name of this.varying) this.known.delete(name);
    }
    let group = "";
    for (const name of this.varying) {
      const given = layout.valueAt(name, position);
      const field = this.fieldOf(name);
      if (given) this.read(name, field, given);
      else if (name in layout.declared.arguments) refuse(name, null, field.expects);
      else this.known.delete(name);
      // A table's reader tells the shared unit of a column only once.
      if (given?.read) this.commonUnit.copyFrom(sharedUnit);
      if (!field.spread) group += given ? `${given.origin} ${JSON.stringify(given.cells)} ${given.unit};` : ";";
    }
    this.group = group + (sharedUnit.quantity ?? "");
    return this.view;
  }

  get(name: string): unknown {
    this.used.add(name);
    const known = this.known.get(name);
    if (known) return known.value;
    const field = this.layout.signature.settings.get(name);
    if (!field) throw new TypeError(`${name} is not declared`);
    if (field.default === undefined && field.whenOmitted === undefined) {
      if (this.layout.zeros.has(name)) refuseZero(name, field.expects);
      throw new InputError(`${name} is missing; it must be ${field.expects}.`);
    }
    if (field.default !== undefined && !defaults.has(field))
      defaults.set(field, field.read([[field.default]], readingAlone(name)));
    const value = defaults.get(field);
    this.known.set(name, { field, value, origin: "default" });
    return value;
  }

  /** Records that shared work read an input, and brings back its default if this case has not read it yet. */
  markUsed(name: string): void {
    const field = this.layout.signature.settings.get(name);
    if (field?.default !== undefined || field?.whenOmitted !== undefined) this.get(name);
    else this.used.add(name);
  }

  private fieldOf(name: string): Field<unknown> {
    return this.layout.signature.fields.get(name) as Field<unknown>;
  }

  private read(name: string, field: Field<unknown>, given: Given): void {
    const { cells, origin, read } = given;
    const value = read ? read() : field.read(cells, this.layout.reading(name, given));
    this.known.set(name, { field, value, origin });
  }
}
