import { GRAVITY, SECONDS_PER_HOUR, SECONDS_PER_YEAR } from "../core/constants";
import { InputError } from "../core/errors";
import { findUnit, NO_DIMENSION, type Unit } from "./units";

interface QuantityDefinition {
  /** The unit of a bare number, and of a result. */
  readonly unit: string;
  /** That unit's SI size and dimension, stated here so that bare numbers never load the unit parser. */
  readonly size: number;
  readonly dimension: string;
  /** Core units per sheet unit. The core is SI, but counts years in years and directions in degrees. */
  readonly toCore: number;
  /** Other dimensions that are accepted, each with the factor from it. */
  readonly also?: Readonly<Record<string, number>>;
}

function si(unit: string, dimension: string, size = 1): QuantityDefinition {
  return { unit, dimension, size, toCore: size };
}

const QUANTITIES = {
  number: si("", NO_DIMENSION),
  length: si("m", "0,1,0,0"),
  area: si("m^2", "0,2,0,0"),
  "second moment of area": si("m^4", "0,4,0,0"),
  speed: si("m/s", "0,1,-1,0"),
  time: si("s", "0,0,1,0"),
  hours: si("h", "0,0,1,0", SECONDS_PER_HOUR),
  years: { ...si("years", "0,0,1,0", SECONDS_PER_YEAR), toCore: 1 },
  frequency: { ...si("Hz", "0,0,-1,0"), also: { "0,0,-1,1": 1 / (2 * Math.PI) } },
  "rate per second": si("1/s", "0,0,-1,0"),
  "rate per year": { ...si("1/year", "0,0,-1,0", 1 / SECONDS_PER_YEAR), toCore: 1 },
  angle: { ...si("deg", "0,0,0,1", Math.PI / 180), toCore: 1 },
  "mass per length": { ...si("kg/m", "1,-1,0,0"), also: { "1,0,-2,0": 1 / GRAVITY } },
  "weight per length": { ...si("N/m", "1,0,-2,0"), also: { "1,-1,0,0": GRAVITY } },
  density: si("kg/m^3", "1,-3,0,0"),
  "unit weight": { ...si("N/m^3", "1,-2,-2,0"), also: { "1,-3,0,0": GRAVITY } },
  force: si("N", "1,1,-2,0"),
  "spring stiffness": si("N/m", "1,0,-2,0"),
  moment: si("N m", "1,2,-2,0"),
  "bending stiffness": si("N m^2", "1,3,-2,0"),
  "moment spectrum": si("N^2 m^2/Hz", "2,4,-3,0"),
  stress: si("MPa", "1,-1,-2,0", 1e6),
  "per stress": si("1/MPa", "-1,1,2,0", 1e-6),
  "stress per length": si("MPa/m", "1,-2,-2,0", 1e6),
  "stress per load": si("MPa/(kN/m)", "0,-1,0,0", 1e3),
  "stress spectrum": { ...si("MPa^2/Hz", "2,-2,-3,0", 1e12), also: { "2,-2,-3,-1": 2 * Math.PI } },
  "storm growth": si("m^2/s^3", "0,2,-3,0"),
  mass: si("kg", "1,0,0,0"),
  "mass moment per length": si("kg m^2/m", "1,1,0,0"),
  acceleration: si("m/s^2", "0,1,-2,0"),
  rotation: si("rad", "0,0,0,1"),
  "damper coefficient": si("N s/m", "1,0,-1,0"),
  strain: { ...si("microstrain", "strain", 1e-6), toCore: 1 },
  "per angle": { ...si("1/rad", "0,0,0,-1"), also: { [NO_DIMENSION]: 1 } },
  // A torsional mode has its mass in kg m², and a mode's coordinate may be a length or an angle.
  "modal mass": { ...si("kg", "1,0,0,0"), also: { "1,2,0,0": 1 } },
  "modal stress": { ...si("MPa", "1,-1,-2,0", 1e6), also: { "1,-2,-2,0": 1, "1,-1,-2,-1": 1 } },
  "displacement spectrum": si("m^2/Hz", "0,2,1,0"),
  "rotation spectrum": si("rad^2/Hz", "0,0,1,2"),
} as const satisfies Record<string, QuantityDefinition>;

export type FixedQuantity = keyof typeof QUANTITIES;
/** "any" is for inputs that only need to share one unit, such as a resistance and its loads. */
export type Quantity = FixedQuantity | "any";

export const QUANTITY_NAMES = Object.keys(QUANTITIES) as FixedQuantity[];

export function definitionOf(quantity: FixedQuantity): QuantityDefinition {
  return QUANTITIES[quantity];
}

/** The unit of a bare number; empty if it has none. */
export function sheetUnit(quantity: Quantity = "number"): string {
  return quantity === "any" ? "" : QUANTITIES[quantity].unit;
}

/** Sheet units per given unit, or undefined if the unit measures something else. */
export function sheetUnitsPer(unit: Unit, quantity: FixedQuantity): number | undefined {
  const { dimension, size, also } = definitionOf(quantity);
  if (unit.dimension === dimension) return unit.size / size;
  const factor = also?.[unit.dimension];
  return factor === undefined ? undefined : (factor * unit.size) / size;
}

export function requireUnit(text: string, name: string, quantity: Quantity): Unit {
  const unit = findUnit(text);
  if (unit) return unit;
  const usual = sheetUnit(quantity);
  throw new InputError(`${name} has the unit "${text.slice(0, 40)}", which is unknown${usual && `; try ${usual}`}.`);
}

/** Holds the inputs of one call that may be in any unit to the same one. They reach the core in its sheet unit. */
export class SharedUnit {
  /** The first input with a unit. */
  private first?: { readonly name: string; readonly unit: Unit; readonly quantity: FixedQuantity };
  /** The first input without a unit, and the first whose unit a bare number may not stand beside. */
  private bare?: string;
  private marked?: string;
  /** The first input whose unit stands only in a title or a Unit column, while no other kind of unit has come. */
  private remote?: { readonly name: string; readonly unit: Unit };

  /** What the units given measure; undefined while the numbers are bare. */
  get quantity(): FixedQuantity | undefined {
    return this.first?.quantity;
  }

  /** Takes over all that another has seen, and forgets the rest. */
  copyFrom(other: SharedUnit): void {
    this.first = other.first;
    this.bare = other.bare;
    this.marked = other.marked;
    this.remote = other.remote;
  }

  /**
   * The factor for a value whose unit stands in a title or a Unit column. Such a unit speaks for the whole sheet, so
   * bare numbers beside it are in that unit too.
   */
  remoteFactor(name: string, unit: Unit): number {
    const { remote } = this;
    const isSame = remote?.unit.size === unit.size && remote.unit.dimension === unit.dimension;
    if (!this.first && (isSame || !remote)) this.remote = { name, unit };
    else if (!isSame) return this.factor(name, unit);
    if (this.first) return unit.size / definitionOf(this.first.quantity).size;
    return this.bare ? 1 : this.unitFactor(name, unit);
  }

  /** The factor for a value of `name` that carries `unit`, or none. */
  factor(name: string, unit: Unit | undefined, warn?: (message: string) => void): number {
    const { remote } = this;
    if (unit) {
      if (remote && this.bare) throw mixedUnits(name, this.bare);
      this.remote = undefined;
    } else if (remote && this.first) {
      warn?.(`${name} has no unit, and is taken to be in ${remote.unit.text}, as ${remote.name} is.`);
      this.bare ??= name;
      return remote.unit.size / definitionOf(this.first.quantity).size;
    }
    return this.unitFactor(name, unit);
  }

  private unitFactor(name: string, unit: Unit | undefined): number {
    if (!unit) {
      if (this.marked) throw mixedUnits(this.marked, name);
      this.bare ??= name;
      return 1;
    }
    const first = this.first ?? { name, unit, quantity: quantityOf(unit, name) };
    const { dimension, size } = definitionOf(first.quantity);
    if (unit.dimension !== dimension) {
      throw new InputError(
        `${name} is in ${unit.text}, which cannot be compared with ${first.name} in ${first.unit.text}.`,
      );
    }
    // Our own wind tables spill with m/s in their headers, and a bare speed means just that.
    if (first.quantity !== "speed" || unit.size !== 1) {
      if (this.bare) throw mixedUnits(name, this.bare);
      this.marked ??= name;
    }
    this.first = first;
    return unit.size / size;
  }
}

function mixedUnits(marked: string, bare: string): InputError {
  const which = marked === bare ? `Only some of ${bare} has a unit` : `${marked} has a unit and ${bare} has none`;
  return new InputError(`${which}. Give a unit for all of them or for none.`);
}

function quantityOf(unit: Unit, name: string): FixedQuantity {
  const match = QUANTITY_NAMES.find((quantity) => QUANTITIES[quantity].dimension === unit.dimension);
  if (match) return match;
  throw new InputError(`${name} is in ${unit.text}, a kind of unit that is not supported. Give bare numbers instead.`);
}
