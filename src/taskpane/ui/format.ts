import { type Cell, isCellError } from "../../cells/cell";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function superscript(exponent: number): string {
  return String(exponent)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** For reading, not for typing back: 1234.5 is "1235", 2.5e-7 is "2.5×10⁻⁷". Whole digits are never rounded away. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return "–";
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  const plain = exponent >= -3 && exponent < 6;
  const text = plain
    ? String(Number(value.toPrecision(Math.max(digits, exponent + 1))))
    : `${mantissa}×10${superscript(exponent)}`;
  return text.replace("-", "−");
}

/** A label on a log axis. Every power of ten is written as one, so that the labels of an axis are alike. */
export function formatLogTick(value: number): string {
  const exponent = Math.round(Math.log10(value));
  const isPower = Math.abs(value / 10 ** exponent - 1) < 1e-9;
  return isPower ? `10${superscript(exponent)}` : formatNumber(value, 3);
}

/** Labels the ticks of a linear axis alike: all plain, or all with the power of ten of the largest. */
export function linearTickLabels(ticks: readonly number[]): (tick: number) => string {
  const plain = (tick: number): string => formatNumber(tick, 10);
  if (!ticks.some((tick) => plain(tick).includes("×"))) return plain;
  const exponent = Math.floor(Math.log10(Math.max(...ticks.map(Math.abs))) + 1e-9);
  if (exponent >= -3 && exponent < 0) return (tick) => String(Number(tick.toPrecision(10))).replace("-", "−");
  return (tick) => (tick === 0 ? "0" : `${plain(tick / 10 ** exponent)}×10${superscript(exponent)}`);
}

export function formatCell(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return "";
  if (isCellError(cell)) return cell.code;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "number" ? formatNumber(cell) : cell;
}
