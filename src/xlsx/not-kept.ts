// Finds the features of a file that a `Book` cannot hold.
import type { UnsupportedTag } from "@borgar/xlsx-convert";

const PRINTING = "Print settings";

const BY_PART: readonly (readonly [RegExp, string])[] = [
  [/\/(charts|chartsheets)\//, "Charts"],
  [/\/vbaproject\.bin$|\/(macrosheets|dialogsheets)\//, "Macros"],
  [/\/pivottables\//, "Pivot tables (their values are kept)"],
  [/\/media\//, "Pictures"],
  [/\/(threadedcomments\/|comments[^/]*\.xml$|comments\/)/, "Comments and notes"],
  [/\/(connections\.xml$|querytables\/|model\/)/, "Data connections and queries"],
  [/\/(slicers|timelines)\//, "Slicers"],
  [/\/(ctrlprops|activex)\//, "Buttons and other controls"],
  [/\/embeddings\//, "Embedded files"],
  [/\/diagrams\//, "Shapes and text boxes"],
  [/\/python\.xml$/, "Python code"],
  [/^_xmlsignatures\//, "Digital signatures"],
  [/^docprops\/custom\.xml$|^docmetadata\/|^customxml\//, "Custom properties and sensitivity labels"],
];

/** Looked for in the XML of the workbook, its sheets (without their cells) and its drawings. */
const BY_ELEMENT: readonly (readonly [RegExp, string])[] = [
  [/[<:]conditionalFormatting[\s>]/, "Conditional formats"],
  [/[<:]hyperlink\s/, "Hyperlinks (their text is kept)"],
  [/[<:](sp|cxnSp)[\s>]/, "Shapes and text boxes"],
  [/"_xlnm\.Print_|[<:](oddHeader|oddFooter|brk)[\s>]/, PRINTING],
  [/\siterate="(1|true)"/, "Iterative calculation of circular references"],
  [/\scalcMode="manual"/, "Manual calculation"],
  [/[<:]workbookProtection\s+[a-z]/, "Protection"],
];

const BY_TAG: Partial<Record<UnsupportedTag, string>> = {
  "calc-precision": "Precision as displayed",
  "cell-checkbox": "Buttons and other controls",
  "col-group": "Groups of rows or columns",
  "data-validation": "Data validation and drop-down lists",
  "print-setup": PRINTING,
  "row-group": "Groups of rows or columns",
  scenario: "Scenarios",
  "sheet-autofilter": "Filters (hidden rows stay hidden)",
  "sheet-lock": "Protection",
  sparkline: "Sparklines",
};

export function notKeptIn(paths: readonly string[], xml: readonly string[], tags: readonly UnsupportedTag[]): string[] {
  const found = (rules: typeof BY_PART, texts: readonly string[]): string[] =>
    rules.flatMap(([pattern, label]) => (texts.some((text) => pattern.test(text)) ? label : []));
  return [...found(BY_PART, paths), ...found(BY_ELEMENT, xml), ...tags.flatMap((tag) => BY_TAG[tag] ?? [])];
}
