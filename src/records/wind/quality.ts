import { listIn, quote } from "../answers";
import { type Context, cellAt } from "../context";
import { type Column, showColumn } from "../table/columns";
import type { Row } from "../table/table";
import { namesWind, QUALITY_WORD } from "../table/vocabulary";
import { isPacked, PACKED_WIND } from "./roles";

const BAD = "bad|invalid|suspect|error|erroneous|fail(?:ed)?|faulty?|reject(?:ed)?|missing|wrong";
const BAD_WORD = new RegExp(`^(${BAD})$`, "i");
/** In a legend, such as "1 = 'suspect'". */
const DECLARED_BAD = new RegExp(`(\\w+) ?= ?['"]?(?:${BAD})\\b`, "g");
/** The flags of agencies whose files do not explain them, by the name of the flag's column and of one beside it. */
const AGENCY_FLAGS: readonly (readonly [name: RegExp, beside: RegExp, bad: readonly string[]])[] = [
  // Japan Meteorological Agency: not observed, missing, doubtful, too few data. Its 5 and 8 are valid.
  [/品質情報/, /^/, ["0", "1", "2", "3", "4"]],
  // Australia's Bureau of Meteorology: wrong, suspect, inconsistent.
  [/^wind .*quality$/, /^mi format in/, ["W", "S", "I"]],
];
/** The suspect and erroneous values of NOAA's Integrated Surface Data. */
const PACKED_BAD = ["2", "3", "6", "7"];
const MAX_FLAGS = 10;

/** The quality column that has the column's name, or else stands next to it or after both wind columns. */
function flagColumn(column: Column, partner: Column | undefined, columns: readonly Column[]): Column | undefined {
  const name = column.nameWords.replace(/ ?[([].*/, "");
  const flags = columns.filter(
    ({ words, index }) => index !== column.index && (QUALITY_WORD.test(words) || words === `q${name}`),
  );
  const next = flags.find(({ index }) => index === column.index + 1);
  const named = flags.find(({ words }) => name.length > 1 && words.split(/ (?=q|flag)/)[0] === name);
  const shared = flags.find(
    ({ index, words }) => partner?.index === column.index + 1 && index === column.index + 2 && !namesWind(words),
  );
  return next && (!named || next.name === column.name) ? next : (named ?? shared);
}

/** Tells whether a row's flag rules its value out. Flags of unknown meaning are counted, and their values kept. */
export function qualityCheck(
  role: "speed" | "direction",
  column: Column,
  partner: Column | undefined,
  context: Context,
): (row: Row) => boolean {
  const { answers, columns, findings } = context;
  const packed = isPacked(column);
  const flags = packed ? column : flagColumn(column, partner, columns);
  if (!flags) return () => false;
  findings.understood(`quality of the ${role}: ${showColumn(flags)}`);
  const agency = AGENCY_FLAGS.find(
    ([name, beside]) => name.test(flags.words) && columns.some(({ words }) => beside.test(words)),
  );
  const knownBad = packed ? PACKED_BAD : agency?.[2];
  const declaredBad = [...flags.legend.matchAll(DECLARED_BAD)].map(([, flag]) => flag);
  const rejected = new Set([...(knownBad ?? []), ...listIn(answers.reject)]);
  const verdicts = new Map<string, { readonly isBad: boolean; readonly text: string }>();
  return (row) => {
    const cell = cellAt(row, flags.index);
    const flag = packed ? PACKED_WIND.exec(cell)?.[role === "speed" ? 5 : 2] : cell;
    if (!flag) return false;
    let verdict = verdicts.get(flag);
    if (!verdict) {
      const isBad = rejected.has(flag) || declaredBad.includes(flag.toLowerCase()) || BAD_WORD.test(flag);
      const which = verdicts.size < MAX_FLAGS ? `the flag ${quote(flag, 12)}` : "another flag";
      verdict = { isBad, text: `${role} with ${which}${isBad ? "" : ", kept"}` };
      if (verdicts.size < MAX_FLAGS) verdicts.set(flag, verdict);
    }
    if (verdict.isBad) findings.count("missing", verdict.text, row);
    else if (!knownBad) findings.count("assumed", verdict.text, row, "reject");
    return verdict.isBad;
  };
}
