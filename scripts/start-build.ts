// The part of the build that comes before webpack.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { CATALOG } from "../src/functions/catalog";
import type { Prepared } from "../src/preview/prepared";
import { TEMPLATES } from "../src/taskpane/start/templates";
import { templateSheet } from "../src/taskpane/start/templates/template";
import { writeExampleWorkbooks } from "./example-workbooks";
import "./generate-entry";
import { exampleFormula } from "./manual/formula-text";
import { writeHelpSite } from "./manual/help-site";
import { writeMethodNotes } from "./method-notes";

for (const folder of ["dist", "lib"]) rmSync(folder, { recursive: true, force: true });
writeHelpSite();
writeMethodNotes();
cpSync("manifest.xml", "dist/manifest.xml");
const [opening] = await writeExampleWorkbooks("dist/help");
const prepared: Prepared = {
  opening,
  selected: templateSheet(TEMPLATES[0]).selected,
  examples: Object.fromEntries(CATALOG.map((declared) => [declared.name, exampleFormula(declared)])),
};
writeFileSync("dist/preview.json", JSON.stringify(prepared));
