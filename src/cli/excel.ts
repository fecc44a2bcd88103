import { join } from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "../core/errors";
import { builtFolder } from "./built-files";
import { AUTHORITY_FILE, trustedCertificate, untrustedCertificate } from "./certificate";
import type { Command } from "./command";
import { DEVELOPMENT_PORT } from "./deployment";
import { type ServeOptions, serve } from "./server";
import { sideload } from "./sideload";

const HAS_DESKTOP_EXCEL = process.platform === "win32" || process.platform === "darwin";

function uploadSteps(manifest: string, origin: string): string {
  return `To load Spanwise in Excel on the web:
1. Open ${origin}/ in your browser. If it warns of the certificate, import
   ${AUTHORITY_FILE} as an authority in the browser's settings.
2. In the same browser, open a workbook and choose Home > Add-ins > More Settings > Upload My Add-in.
3. Upload ${manifest}
4. If Chrome or Edge asks to let the page reach devices on your local network, allow it. If you refused before,
   turn on "Local network access" in the site's settings. Excel cannot load the add-in from this machine without it.`;
}

async function certificate(): Promise<ServeOptions["tls"]> {
  try {
    return await (HAS_DESKTOP_EXCEL ? trustedCertificate() : untrustedCertificate());
  } catch (error) {
    throw new InputError(
      `the development certificate could not be set up: ${error instanceof Error ? error.message : error}`,
    );
  }
}

export const excelCommand: Command = {
  summary: "Serve the add-in over HTTPS and load it in Excel",
  usage: `Usage: spanwise excel

Sets up a development certificate, which your system may ask you to confirm, and serves the add-in on port ${DEVELOPMENT_PORT}.
On Windows and Mac it opens Excel with the add-in; elsewhere it prints the steps for Excel on the web.`,
  async run(args) {
    parseArgs({ args, options: {} });
    const root = builtFolder();
    const manifest = join(root, "manifest.xml");
    const { origin } = await serve({ root, port: DEVELOPMENT_PORT, tls: await certificate() });
    const steps = uploadSteps(manifest, origin);
    if (!HAS_DESKTOP_EXCEL) console.log(steps);
    else if (!(await sideload(manifest))) console.log(`\n${steps}`);
    console.log(`\nServing ${origin}/ for Excel. Press Ctrl+C to stop.`);
  },
};
