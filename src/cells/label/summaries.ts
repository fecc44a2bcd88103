// The labels of rows and columns that sum up others.
import { wordsOf } from "./words";

const SUM = "(?:(?:grand|sub) ?)?totals?|sums?|summe|gesamt|totaal|totale|somme|suma|итого|[合総总小][計计]|計|합계";
const SPREAD =
  "(?:st|std|standard) ?(?:dev|deviation|error)?(?: [sp])?|s ?d|variance|c ?o ?v|cv|skew(?:ness)?|kurtosis";
const CENTRE = "mean|average|avg|ave|median|mittel(?:wert)?|moyenne|gemiddelde|promedio|平均値?|標準偏差|[最][大小]値?";
const EXTREME = "max|maximum|min|minimum|highest|lowest|largest|smallest|count";
const QUALIFIER =
  "of|the|all|overall|sample|values?|years?|annual|sectors?|directions?|cycles|stays|rows|loads?|forces?|speeds?|maxima|damage|number|[\\d ]+";
const SUMMARY = new RegExp(`^(?:(?:${QUALIFIER}) )*(?:${SUM}|${SPREAD}|${CENTRE}|${EXTREME})(?: (?:${QUALIFIER}))*$`);
const STARTS_WITH_SUM = new RegExp(`^(?:${SUM})(?: |$)| (?:sub)?totals?$`);

/** A quick first test, since every row of a long table may have a label. */
const MAY_BE_SUMMARY = /tot|s[uo]m|ges|st|s\W*d|var|c\W*o?\W*v|sk|ku|me|av|mi|moy|ma|hig|low|lar|sma|cou|[^ -~]/i;

/** Whether a row's label says that the row sums up other rows: Total, Mean, St. dev., Max and the like. */
export function isSummaryLabel(label: unknown): boolean {
  if (typeof label !== "string" || label.length > 60 || !MAY_BE_SUMMARY.test(label)) return false;
  if (/^\s*[Σ∑]\s*[:=]?\s*$/.test(label)) return true;
  const words = wordsOf(label)
    .replace(/[([].*/, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
  // "ST 1" and "SD 2" are more likely the names of stays or gauges.
  return !/^s ?[td] ?\d|^st$/.test(words) && (SUMMARY.test(words) || STARTS_WITH_SUM.test(words));
}

/** Whether a label names a sum: Total, Subtotal of stays, Σ. */
export function isSumLabel(label: string): boolean {
  return (
    /^\s*[Σ∑]\s*$/.test(label) ||
    (/tot|sum|ges|計|计/i.test(label) && STARTS_WITH_SUM.test(wordsOf(label).replace(/[:.]/g, "")))
  );
}

/** Also All and Overall, which name a sum only where the numbers agree. */
export function mayBeSumLabel(label: string): boolean {
  return /^\s*(?:(?:over)?all(?![a-z])|omni)/i.test(label) || isSumLabel(label);
}
