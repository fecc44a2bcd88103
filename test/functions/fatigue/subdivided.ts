/** Rows of numbers, with each step between two of them cut into so many equal parts. */
export function subdivided(rows, parts) {
  const between = (from, to) =>
    Array.from({ length: parts }, (_, part) => from.map((start, at) => start + ((to[at] - start) * part) / parts));
  return [...rows.slice(1).flatMap((row, i) => between(rows[i], row)), rows.at(-1)];
}
