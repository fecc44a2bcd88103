import reference from "../../reference/fixtures/aero.json";

/** Made-up bridges with the figures of the SciPy program test/reference/aero.py. */
export const BRIDGES = reference.bridges;

function options({ shapes, derivatives }) {
  return [...(shapes ? ["shapes", shapes] : []), "derivatives", derivatives];
}

export function flutter(bridge, ...pairs) {
  return ["FLUTTER_SPEED", bridge.modes, bridge.section, ...options(bridge), ...pairs];
}

export function buffeting(bridge, speed, ...pairs) {
  return ["DECK_BUFFETING", bridge.modes, bridge.section, speed, ...options(bridge), ...pairs];
}

/** A block without some of its entries. */
export function without(block, ...names) {
  return block.filter(([name]) => !names.includes(name));
}

/** A table with each row, as an object, changed. */
export function mapRows([header, ...rows], change) {
  const changed = rows.map((row) => {
    const record = Object.fromEntries(header.map((name, i) => [name, row[i]]));
    return { ...record, ...change(record) };
  });
  return [header, ...changed.map((record) => header.map((name) => record[name]))];
}

export function sineModes(...rows) {
  return [
    ["mode", "natural_frequency", "damping_ratio", "motion", "half_waves"],
    ...rows.map((row, i) => [i + 1, ...row]),
  ];
}
