import { createUnitClass } from "mathjs";

interface ParsedUnit {
  readonly value: number;
  /** Powers of mass, length, time, current, temperature, light, amount, angle and information. */
  readonly dimensions: readonly number[];
}

interface UnitClass {
  parse(text: string): ParsedUnit;
}

// The factory is exported, but missing from mathjs's typings.
declare module "mathjs" {
  export function createUnitClass(dependencies: object): UnitClass;
}

let unitClass: UnitClass | undefined;

/**
 * mathjs's Unit over plain numbers. Its typed route, `create(UnitDependencies)`, also brings big numbers, fractions and
 * matrices: 71 kB gzipped against 12 kB (mathjs 15.3, esbuild), too much for the 250 kB of functions.js.
 */
function plainUnitClass(): UnitClass {
  class Unused {}
  return createUnitClass({
    config: { number: "number", predictable: true },
    addScalar: (a: number, b: number) => a + b,
    subtractScalar: (a: number, b: number) => a - b,
    multiplyScalar: (a: number, b: number) => a * b,
    divideScalar: (a: number, b: number) => a / b,
    pow: Math.pow,
    abs: Math.abs,
    fix: Math.trunc,
    round: Math.round,
    equal: Object.is,
    isNumeric: (value: unknown) => typeof value === "number",
    format: String,
    number: Number,
    Complex: Unused,
    BigNumber: Unused,
    Fraction: Unused,
  });
}

/** The SI size and dimensions of a unit as mathjs spells it, or undefined if mathjs does not know it. */
export function parseWithMathjs(text: string): ParsedUnit | undefined {
  unitClass ??= plainUnitClass();
  try {
    return unitClass.parse(`1 ${text}`);
  } catch {
    return undefined;
  }
}
