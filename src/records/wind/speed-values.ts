// What the text of one cell means as a speed or as a component.
import { type SpeedUnit, speedUnitsIn } from "../../cells/label/speed-units";
import { wordsOf } from "../../cells/label/words";
import { isNumber, markedNumber, numberIn } from "../table/cells";
import type { Column } from "../table/columns";
import { CALM, HARMLESS_MARK, type Meaning, missing } from "./value-reader";

/** No mean wind has reached this, in m/s. */
const MAX_SPEED = 100;
/** Above this, in m/s, a whole number of nines is a code. Below it, as 99 km/h is, it may be a reading. */
const LEAST_CODE = 40;
const NINES = /^9{2,}(\.9+)?$/;

function fromNumber(written: number, unit: SpeedUnit): Meaning {
  // Fifteen digits drop the binary noise of 7 × 0.1.
  const value = Math.abs(Number((written * unit.size).toPrecision(15)));
  const isNines = NINES.test(String(written));
  if (written < 0 || (isNines && (value > LEAST_CODE || written % 1 > 0)))
    return missing("speed is negative or a code such as 9999");
  if (value > MAX_SPEED) return missing(`speed is above ${MAX_SPEED} m/s`);
  if (!isNines || value < LEAST_CODE / 2) return { value };
  return {
    value,
    note: { kind: "assumed", text: "a speed of 99 is a reading, not a code", option: "missing" },
  };
}

export function speedIn(text: string, unit: SpeedUnit): Meaning {
  if (isNumber(text)) return fromNumber(numberIn(text), unit);
  if (CALM.test(text)) return { value: 0, note: { kind: "understood", text: "calm, read as a speed of 0" } };
  const marked = markedNumber(text);
  if (!marked) return missing("speed is not a number");
  const [ownUnit] = speedUnitsIn(wordsOf(marked.mark));
  if (ownUnit) return fromNumber(marked.value, ownUnit);
  if (!HARMLESS_MARK.test(marked.mark)) return missing("speed is marked as doubtful");
  return {
    note: { kind: "assumed", text: "speed marked as estimated or nearly complete, kept" },
    ...fromNumber(marked.value, unit),
  };
}

/** A negative number, also as spreadsheets and old programs write it: "(1.5)" and "1.5-". */
const NEGATIVE = /^[-−–](.+)$|^\((.+)\)$|^(.+)-$/;

export function componentIn(text: string, unit: SpeedUnit): Meaning {
  const size = NEGATIVE.exec(text)?.slice(1).find(Boolean);
  const sign = size ? -1 : 1;
  const { value, note } = speedIn(size ?? text, unit);
  return Number.isNaN(value)
    ? missing("speed is left out: a component is a code such as -9999, or no number")
    : { value: sign * value, note };
}

/** Whether a column is often negative. A code such as -9 is one number, and a sensor's offset is small. */
export function isSigned({ sample }: Column): boolean {
  const negatives = sample.map(numberIn).filter((number) => number < -1 && number > -90);
  return new Set(negatives).size > 3 && 10 * negatives.length > sample.length;
}
