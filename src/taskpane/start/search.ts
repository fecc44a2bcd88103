// Finds functions by the words of the field, the best match first. A search library would weigh more than this
// file, for some forty short texts.
import { CATALOG } from "../../functions/catalog";
import type { WorksheetFunction } from "../../functions/declare";
import { signatureOf } from "../../functions/engine/signature";

/** What engineers search for, each with the words that our own texts use for it. */
const RELATED_WORDS: Readonly<Record<string, readonly string[]>> = {
  eurocode: ["en 1993", "en 1991", "sn curve"],
  en1993: ["sn curve"],
  ec3: ["sn curve"],
  en1991: ["en 1991"],
  ec1: ["en 1991"],
  lrfd: ["ultimate", "aashto"],
  uls: ["ultimate"],
  wohler: ["sn curve"],
  weld: ["sn curve"],
  palmgren: ["miner"],
  viv: ["vortex"],
  lockin: ["vortex"],
  hurricane: ["typhoon"],
  cyclone: ["typhoon"],
  pot: ["peaks"],
  gpd: ["pareto"],
  extreme: ["maxima", "peaks"],
  rose: ["sectors"],
  aeroelastic: ["flutter"],
  instability: ["flutter"],
  turbulence: ["buffeting"],
  gust: ["buffeting"],
  cable: ["stay"],
  hanger: ["cable tension"],
  rupture: ["lost"],
  loss: ["lost"],
  sag: ["ernst"],
  utilisation: ["dcr"],
  utilization: ["dcr"],
  β: ["beta"],
  pof: ["pf"],
  eigenfrequency: ["frequency"],
};

/** What a word counts for in a function's name, summary, outputs and inputs. */
const WEIGHTS = [8, 4, 1.5, 1];
/** The share of that for the start of a longer word, and for a related word. */
const PARTIAL = 0.6;
const FILLER = new Set(["a", "an", "the", "of", "for", "in", "to", "and", "over"]);

/** Lower-case words between spaces. "S-N" is one word. */
function plain(text: string): string {
  const joined = text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/\bs ?[-–/ ] ?n\b/g, "sn")
    .replace(/lock-in/g, "lockin");
  return ` ${(joined.match(/[\p{L}\d]+/gu) ?? []).join(" ")} `;
}

function textsOf(declared: WorksheetFunction): string[] {
  const { name, family, summary, outputs, example } = declared;
  const inputs = [...signatureOf(declared).fields].flatMap(([input, { about, choices = [], synonyms = [] }]) => [
    input,
    about,
    ...choices,
    ...synonyms,
  ]);
  const results = Object.entries(outputs).flatMap(([output, { about }]) => [output, about]);
  return [[name], [family, summary], [...results, example.expected.source], inputs].map((texts) =>
    plain(texts.join(" ")),
  );
}

function scoreIn(text: string, word: string): number {
  if (text.includes(` ${word} `) || text.includes(` ${word}s `) || text.includes(` ${word.replace(/(...)s$/, "$1")} `))
    return 1;
  const isRelated =
    Object.hasOwn(RELATED_WORDS, word) && RELATED_WORDS[word].some((other) => text.includes(` ${other}`));
  return isRelated || (word.length > 2 && text.includes(` ${word}`)) ? PARTIAL : 0;
}

let index: (readonly [WorksheetFunction, string[]])[] | undefined;

/** The functions that mention every word of the query, the best matches first. */
export function searchFunctions(query: string): WorksheetFunction[] {
  index ??= CATALOG.map((declared) => [declared, textsOf(declared)] as const);
  // A standard is one word, without its part: "EN 1993-1-9" is "en1993".
  const words = plain(query.replace(/\bEN[ -]?(199\d)[-\d]*/gi, "en$1").replace(/\beurocode ?([13])\b/gi, "ec$1"))
    .split(" ")
    .filter((word) => word !== "" && !FILLER.has(word));
  return index
    .map(([declared, texts]) => {
      const scores = words.map((word) => texts.reduce((sum, text, at) => sum + WEIGHTS[at] * scoreIn(text, word), 0));
      const isBeingTyped = texts[0].startsWith(plain(query).trimEnd());
      const total = scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score, 0);
      return { declared, score: total + (isBeingTyped ? WEIGHTS[0] : 0) };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ declared }) => declared);
}
