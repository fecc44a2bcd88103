function fieldLines(place, name, field) {
  const given =
    field.default === undefined ? (field.whenOmitted === undefined ? "" : " optional") : ` = ${field.default}`;
  return [
    `${place} ${name}: ${field.kind}${field.quantity ? ` of ${field.quantity}` : ""}${field.spread ? ", spills" : ""}${given}`,
    ...(field.kind === "flag" ? [] : (field.choices ?? [])).map((word) => `${place} ${name} accepts ${word}`),
    ...(field.order ?? []).map((column, at) => `${place} ${name} without a header has column ${at + 1} ${column}`),
    ...Object.keys(field.presets ?? {}).map((word) => `${place} ${name} accepts ${word}`),
    ...Object.entries(field.columns ?? {}).flatMap(([column, inner]) =>
      fieldLines(`${place} ${name} column`, column, inner),
    ),
  ];
}

function outputLines(place, name, output) {
  if (output.kind === "value") return [`${place} output ${name}: ${output.quantity ?? "number"}`];
  return output.columns.map(
    (column, at) => `${place} output ${name} column ${at + 1} ${column.name}: ${column.quantity}`,
  );
}

/** What workbooks can depend on, one fact a line. A block's entries stand under the first function that takes it. */
export function contractOf(catalog) {
  const owners = new Map();
  return catalog.flatMap(({ name, arguments: required, options, outputs }) => [
    `${name}(${Object.keys(required).join(", ")}) gives ${Object.keys(outputs)[0]}`,
    ...Object.entries(required).flatMap(([argument, field]) => {
      const lines = fieldLines(name, argument, field);
      if (!field.entries) return lines;
      if (owners.has(field.entries))
        return [...lines, `${name} ${argument} has the entries of ${owners.get(field.entries)}`];
      owners.set(field.entries, name);
      return [
        ...lines,
        ...Object.entries(field.entries).flatMap(([entry, inner]) => fieldLines(`${name} entry`, entry, inner)),
      ];
    }),
    ...Object.entries(options).flatMap(([option, field]) => fieldLines(`${name} option`, option, field)),
    ...Object.entries(outputs).flatMap(([output, shape]) => outputLines(name, output, shape)),
  ]);
}
