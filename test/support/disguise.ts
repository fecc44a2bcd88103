// Lays a function's example out as people do, without changing what it says.
import { toCells } from "../../src/cells/cell";
import { Random } from "../../src/core/numerics/random";

const [FOOT, INCH, POUND, G] = [0.3048, 0.0254, 0.45359237, 9.80665];
const KSI = (1000 * POUND * G) / INCH ** 2 / 1e6;

/** Spellings of units, each with its size in the unit of a bare number. Sizes are from NIST SP 811, appendix B. */
const UNITS = {
  speed: { "m/s": 1, "km/h": 1 / 3.6, kph: 1 / 3.6, kt: 1852 / 3600, knots: 1852 / 3600, mph: 0.44704, "ft/s": FOOT },
  length: { m: 1, mm: 1e-3, cm: 1e-2, ft: FOOT },
  area: { "m²": 1, mm2: 1e-6, "cm^2": 1e-4 },
  stress: { MPa: 1, "N/mm²": 1, ksi: KSI, "kgf/cm2": G / 100, GPa: 1e3 },
  force: { N: 1, kN: 1e3, MN: 1e6, kips: 1000 * POUND * G },
  frequency: { Hz: 1, "rad/s": 1 / (2 * Math.PI) },
  time: { s: 1, hours: 3600 },
  years: { years: 1, yr: 1, days: 1 / 365 },
  "mass per length": { "kg/m": 1, "t/m": 1e3 },
  "weight per length": { "N/m": 1, "kN/m": 1e3 },
  "stress per length": { "MPa/m": 1, "MPa/mm": 1e3 },
  "stress spectrum": { "MPa²/Hz": 1, "ksi^2/Hz": KSI ** 2 },
};

const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const isNumbers = (cells) => cells.every((cell) => typeof cell === "number");

class Disguiser {
  private readonly random: Random;
  private readonly blank;
  /** Inputs that may be in any one unit are all given as stresses, or all left bare. */
  private readonly sharesUnit: boolean;

  constructor(seed: number) {
    this.random = new Random(seed);
    this.blank = this.pick([null, "", 0]);
    this.sharesUnit = this.maybe();
  }

  private maybe(chance = 0.5) {
    return this.random.uniform() < chance;
  }

  private pick(choices) {
    return choices[Math.floor(this.random.uniform() * choices.length)];
  }

  private shuffled(items) {
    return items
      .map((item) => [this.random.uniform(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  }

  private padded(cells, width) {
    return [...cells, ...new Array(width - cells.length).fill(this.blank)];
  }

  /** Another unit for numbers of this field, and the numbers in it. */
  private converted({ quantity }, cells) {
    const units = quantity === "any" ? this.sharesUnit && UNITS.stress : this.maybe(0.7) && UNITS[quantity];
    if (!units || !isNumbers(cells)) return { cells };
    const unit = this.pick(Object.keys(units));
    return { unit, cells: cells.map((cell) => cell / units[unit]) };
  }

  private named(name, { synonyms = [] }) {
    // A circular frequency or a microstrain is another quantity, so such a synonym is no disguise.
    const same = synonyms.filter((synonym) => !/ω|omega|angular|circular|strain/i.test(synonym));
    if (same.length > 0 && this.maybe()) return this.pick(same);
    const words = name.replaceAll("_", " ");
    return this.pick([name, words, words.toUpperCase(), name.length > 2 ? `${words}*` : name]);
  }

  private labelled(name, unit) {
    if (!unit) return name;
    const styles = [`${name} (${unit})`, `${name} [${unit}]`, `${name} (${unit})†`];
    return this.pick(
      unit.length > 1 ? [...styles, `${name}, ${unit}`, `${name} in ${unit}`, `${name}_${unit}`] : styles,
    );
  }

  private asText(cell) {
    if (typeof cell !== "number") return cell;
    const fullWidth = String(cell).replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)));
    const [mantissa, power] = cell.toExponential().split("e");
    return this.pick([String(cell).replace("-", "–"), fullWidth, `${mantissa}×10^${Number(power)}`]);
  }

  number(name, field, [[cell]]) {
    const { unit, cells } = this.converted(field, [cell]);
    if (field.spread && this.maybe(0.3)) return [[this.labelled(this.named(name, field), unit)], cells];
    return [[unit ? `${this.asText(cells[0])} ${unit}` : this.maybe() ? this.asText(cell) : cell]];
  }

  series(name, field, range) {
    if (range.length === 1) return this.number(name, field, range);
    const { unit, cells } = this.converted(field, range.flat());
    const label = this.named(name, field);
    const values = this.maybe(0.2) ? cells.map((cell) => this.asText(cell)) : cells;
    if (name === "maxima" && this.maybe()) {
      const years = { name: "Year", cells: values.map((_, at) => 2001 + at) };
      return this.laidOut([years, { name: label, unit, cells: values, sums: true }], false);
    }
    const headers = [
      [this.labelled(label, unit)],
      ["Bridge 7", this.labelled(label, unit)],
      [label, `(${unit ?? "-"})`],
    ];
    const column = [...this.pick(headers), ...values].map((cell) => [cell]);
    return this.maybe(0.3) ? transposed(column) : column;
  }

  table(_name, field, range) {
    const [header, ...rows] = range;
    if (!header.every((name) => name in field.columns)) return range;
    const columns = header.map((name, at) => {
      const column = field.columns[name];
      const { unit, cells } = this.converted(
        column,
        rows.map((row) => row[at]),
      );
      return { name: this.named(name, column), unit, cells, sums: column.kind === "number" && isNumbers(cells) };
    });
    return this.laidOut(columns, true);
  }

  /** Columns in any order, with units in the names or a row of their own, and with the usual additions. */
  private laidOut(given, mayHaveLabels) {
    const notes = { name: "Remarks", cells: given[0].cells.map((_, at) => (at === 0 ? "checked" : this.blank)) };
    const labels = { name: "Item", cells: given[0].cells.map((_, at) => `Row ${at + 1}`) };
    const shuffled = this.shuffled(given);
    const columns = [...(mayHaveLabels && this.maybe() ? [labels] : []), ...shuffled, ...(this.maybe() ? [notes] : [])];
    const width = columns.length;
    const names = columns.map(({ name }) => name);
    const units = columns.map(({ unit }) => unit ?? this.pick(["-", this.blank]));
    const inNames = [columns.map(({ name, unit }) => this.labelled(name, unit))];
    const header = columns.some(({ unit }) => unit)
      ? this.pick([inNames, inNames, [names, units], [units, names]])
      : inNames;
    const rows = transposed(columns.map(({ cells }) => cells));
    if (rows.length > 2 && this.maybe(0.3)) rows.splice(2, 0, this.padded(["Second survey"], width));
    if (!columns[0].sums && this.maybe()) {
      const sumOf = ({ sums, cells }) => (sums && isNumbers(cells) ? cells.reduce((a, b) => a + b) : this.blank);
      rows.push([this.pick(["Total", "Sum", "TOTAL:"]), ...columns.slice(1).map(sumOf)]);
    }
    const table = this.maybe(0.25) ? transposed([...header, ...rows]) : [...header, ...rows];
    return this.withTitleAndNote(table);
  }

  private withTitleAndNote(table) {
    const width = table[0].length;
    const title = this.maybe() ? [this.padded(["North bridge, revision B"], width), this.padded([], width)] : [];
    const note = this.maybe(0.3) ? [this.padded([], width), this.padded(["Source: the designer"], width)] : [];
    return [...title, ...table, ...note];
  }

  block(_name, field, range) {
    const entries = range[0].length > 1 ? range : field.presets?.[range[0][0]];
    if (!entries) return range;
    const rows = this.shuffled(entries).map(([name, given, own]) => {
      const entry = field.entries[name] ?? {};
      const { unit, cells } = own ? { unit: own, cells: [given] } : this.converted(entry, [given]);
      return { name: this.named(name, entry), value: cells[0], unit };
    });
    const layouts = [
      () => rows.map(({ name, value, unit }) => [name, value, unit ?? this.blank]),
      () => rows.map(({ name, value, unit }) => [unit ? `${name} (${unit})` : name, value]),
      () => [["Parameter", "Unit", "Value"], ...rows.map(({ name, value, unit }) => [name, unit ?? "-", value])],
    ];
    return this.withTitleAndNote(this.pick(layouts)());
  }
}

/** The arguments of a function's example in another layout. The same seed gives the same layout. */
export function disguisedExample(declared, seed: number) {
  const disguiser = new Disguiser(seed);
  const fields = Object.entries(declared.arguments);
  return declared.example.arguments.map(toCells).map((cells, at) => {
    const [name, field] = fields[at] ?? [];
    return disguiser[field?.kind]?.(name, field, cells) ?? cells;
  });
}
