import type { BlockField } from "../../src/cells/block";
import type { Field, Fields } from "../../src/cells/field";
import type { Output } from "../../src/cells/output";
import { sheetUnit } from "../../src/cells/quantities";
import { showNumber } from "../../src/core/errors";
import { CATALOG } from "../../src/functions/catalog";
import { FAMILIES, type WorksheetFunction } from "../../src/functions/declare";
import { blocksOf } from "../../src/functions/engine/signature";
import { exampleFormula } from "./formula-text";

const GENERATED = "<!-- Generated from the declarations in src/functions by `npm run docs`. -->";

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/[|*<]/g, "\\$&")).join(" | ")} |`;
  return [line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n");
}

function defaultText({ default: given, whenOmitted }: Field<unknown>, quantityUnit: string): string {
  if (given === undefined) return whenOmitted ?? "";
  if (typeof given === "number") return `${showNumber(given)} ${quantityUnit}`.trim();
  return typeof given === "boolean" ? String(given).toUpperCase() : given;
}

function usualText({ usual, quantity }: Field<unknown>): string {
  const [min, max] = [usual?.min, usual?.max].map((limit) => (limit === undefined ? undefined : showNumber(limit)));
  const range = min && max ? `${min} to ${max}` : min ? `from ${min}` : max && `up to ${max}`;
  return range ? `${range} ${sheetUnit(quantity)}`.trim() : "";
}

/** Columns that no input fills are left out. */
function fieldTable(heading: string, fields: Fields): string {
  const rows = Object.entries(fields).map(([name, field]) => [
    `\`${name}\``,
    field.about,
    field.expects,
    usualText(field),
    defaultText(field, sheetUnit(field.quantity)),
    (field.synonyms ?? []).join(", "),
  ]);
  const filled = (line: readonly string[]): string[] => line.filter((_, at) => rows.some((row) => row[at]));
  return table(filled([heading, "Meaning", "Allowed", "Usual", "Default", "Other names"]), rows.map(filled));
}

function outputShape(output: Output): string {
  if (output.kind === "value") return output.quantity === "any" ? "as the inputs" : sheetUnit(output.quantity);
  const columns = output.columns.map(({ name, quantity }) =>
    sheetUnit(quantity) ? `${name} (${sheetUnit(quantity)})` : name,
  );
  return `${output.kind}: ${columns.join(", ")}`;
}

function nameOfBlock(declared: WorksheetFunction, block: BlockField): string | undefined {
  return Object.keys(declared.arguments).find((name) => declared.arguments[name] === block);
}

function figureName({ outputs, example }: WorksheetFunction): string {
  const { index = 0 } = example.expected;
  if (index > 0) return `Number ${index + 1} of the result, counting along its rows,`;
  return Object.values(outputs)[0].kind === "value"
    ? "The result, or its first cell,"
    : "The first number of the result";
}

function functionPage(declared: WorksheetFunction): string {
  const { name, summary, options, outputs, example, methodPage } = declared;
  const tables = Object.entries({ ...declared.arguments, ...options }).flatMap(([tableName, { columns }]) =>
    columns ? [`## Columns of \`${tableName}\``, fieldTable("Column", columns)] : [],
  );
  const blocks = blocksOf(declared).flatMap((block) => [
    `## Entries of \`${nameOfBlock(declared, block)}\``,
    "An entry without a default is required where the result depends on it. A name, value pair overrides an entry.",
    fieldTable("Entry", block.entries),
  ]);
  const outputRows = Object.entries(outputs).map(([output, shape]) => [
    `\`${output}\``,
    shape.about,
    outputShape(shape),
  ]);
  return [
    GENERATED,
    `# ${name}`,
    `${summary} See [the method](../methods/${methodPage}.md) and [how to write formulas](../formulas.md).`,
    `\`\`\`\n=${name}(${Object.keys(declared.arguments).join(", ")}, [name, value], …)\n\`\`\``,
    fieldTable("Argument", declared.arguments),
    "Every input of one number or one choice also takes a range, or a column in a [table of cases](../formulas.md#parameter-tables). A value outside its usual range gives a warning.",
    ...(Object.keys(options).length > 0 ? ["## Options", fieldTable("Option", options)] : []),
    "## Outputs",
    'The first is the default. `"output", "all"` lists the values with the method, the defaults used and any warnings; `"output", "warnings"` gives the warnings alone.',
    table(["Output", "Meaning", "Unit or columns"], outputRows),
    ...tables,
    ...blocks,
    "## Example",
    `\`\`\`\n${exampleFormula(declared)}\n\`\`\``,
    `${figureName(declared)} is ${showNumber(example.expected.value, 4)}. Source: ${example.expected.source.replace(/\.$/, "")}.`,
  ].join("\n\n");
}

function indexPage(): string {
  const sections = FAMILIES.flatMap((family) => {
    const members = CATALOG.filter((declared) => declared.family === family);
    return [
      `## ${family}`,
      table(
        ["Function", "Result"],
        members.map(({ name, summary }) => [`[${name}](${name}.md)`, summary]),
      ),
    ];
  });
  return [
    GENERATED,
    "# Function reference",
    "[Formulas](../formulas.md) describes what all of them share.",
    ...sections,
  ].join("\n\n");
}

/** The pages of docs/reference, by path. */
export function referencePages(): Map<string, string> {
  const pages = [["index", indexPage()], ...CATALOG.map((declared) => [declared.name, functionPage(declared)])];
  return new Map(pages.map(([name, text]) => [`docs/reference/${name}.md`, `${text}\n`]));
}
