import { BoundedCache } from "../core/bounded-cache";

const MAX_NAME_LENGTH = 200;
/** Every name of every call is looked up here, so a plain map is worth its speed. It is emptied when it is full. */
const keys = new Map<string, string>();
const MAX_KEYS = 5000;

/** Names and choices ignore case, spaces, `_` and `-`. */
export function keyOf(name: string): string {
  let key = keys.get(name);
  if (key === undefined) {
    key = name
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s_\-\u2010-\u2015\u200b]/g, "");
    if (keys.size >= MAX_KEYS) keys.clear();
    if (name.length <= MAX_NAME_LENGTH) keys.set(name, key);
  }
  return key;
}

export interface Label {
  readonly name: string;
  readonly unit?: string;
}

const labels = new BoundedCache<Label>(2000);

/** Splits `speed (kt)` or `Speed [mph]` into a name and a unit. */
export function splitLabel(text: string): Label {
  if (text.length > MAX_NAME_LENGTH || !/[)\]）]\s*:?\s*$/.test(text)) return { name: text };
  return labels.remember(text, () => {
    const match = /^(.*?)(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^[\]]*)\])\s*:?\s*$/s.exec(
      text.replace(/（/g, "(").replace(/）/g, ")"),
    );
    return match ? { name: match[1].trim(), unit: (match[2] ?? match[3]).trim() } : { name: text };
  });
}

/** Edits from one spelling to another, a swap of neighbours counting as one. */
function editDistance(a: string, b: string): number {
  let [twoBack, last]: number[][] = [[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
      }
    }
    [twoBack, last] = [last, row];
  }
  return last[b.length];
}

export function nearestName(given: string, names: Iterable<string>): string | undefined {
  const key = keyOf(given.slice(0, MAX_NAME_LENGTH));
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const known = keyOf(name);
    const isPart = key.length > 2 && known.includes(key);
    const distance = isPart ? 1 + (known.length - key.length) / 20 : editDistance(key, known);
    if (distance < least) [nearest, least] = [name, distance];
  }
  return nearest;
}

/** Whether `given` is probably `name` with a typing mistake. */
export function isMisspelling(given: string, name: string): boolean {
  const [a, b] = [keyOf(given), keyOf(name)];
  return b.length >= 4 && Math.abs(a.length - b.length) <= 2 && editDistance(a, b) <= (b.length > 7 ? 2 : 1);
}
