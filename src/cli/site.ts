import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "../core/errors";
import { HOSTED_BINDING } from "../xlsx/binding";
import { readBook } from "../xlsx/read-book";
import { writeBook } from "../xlsx/write-book";
import { builtFolder } from "./built-files";
import type { Command } from "./command";
import { type Deployment, HOSTED_FILES, readDeployment } from "./deployment";

/** A workbook names the route by which its add-in is deployed, and Excel refuses any other. */
async function bindExamples(folder: string, { namespace }: Deployment): Promise<void> {
  const examples = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".xlsx"));
  for (const path of examples.map((name) => join(folder, name)))
    writeFileSync(path, writeBook(await readBook(readFileSync(path)), { ...HOSTED_BINDING, namespace }));
}

function writeSite(built: string, folder: string, deployment: Deployment): void {
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new InputError(`"${folder}" already exists and is not an empty folder. Choose another with --out.`);
  }
  if (resolve(folder).startsWith(resolve(built) + sep))
    throw new InputError(`"${folder}" is inside the build. Choose another with --out.`);
  cpSync(built, folder, { recursive: true });
  for (const [name, change] of Object.entries(HOSTED_FILES)) {
    writeFileSync(join(folder, name), change(readFileSync(join(built, name), "utf8"), deployment));
  }
}

export const siteCommand: Command = {
  summary: "Write a static site and its manifest for an HTTPS address",
  usage: `Usage: spanwise site ADDRESS [--out FOLDER] [--namespace NAME]

  ADDRESS            where the site will be hosted, such as https://tools.example.com/spanwise
  --out FOLDER       a new or empty folder; spanwise-site if not given
  --namespace NAME   makes the formulas =NAME.PF_STORM() and so on`,
  async run(args) {
    const options = { out: { type: "string", default: "spanwise-site" }, namespace: { type: "string" } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (positionals.length !== 1) throw new InputError(`site needs one HTTPS address.\n\n${this.usage}`);
    const deployment = readDeployment(positionals[0], values.namespace);
    writeSite(builtFolder(), values.out, deployment);
    await bindExamples(values.out, deployment);
    console.log(`Wrote ${values.out}.
1. Publish its contents at ${deployment.address}/
2. Have the host send "Access-Control-Allow-Origin: *" with functions.json.
3. Give ${join(values.out, "manifest.xml")} to your Microsoft 365 administrator (Integrated apps).`);
  },
};
