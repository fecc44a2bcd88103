// Univer is 20 MB of modules that change only with the lock file. esbuild bundles it in seconds, and only then.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { licenceNotices } from "./licence-notices.mjs";

const NOTICES = "dist/sheet/univer.licences.txt";
const ENTRY = `
  export * from "@univerjs/presets";
  export * from "@univerjs/preset-sheets-core";
  export { default } from "@univerjs/preset-sheets-core/locales/en-US";
  import "@univerjs/preset-sheets-core/lib/index.css";
`;

/** The global that the bundle sets, and that the preview's imports of Univer resolve to. */
export const UNIVER_GLOBAL = "UniverBundle";

/**
 * The renderer has 4 MB of hyphenation patterns, which a sheet loads and never applies. Each becomes an empty one.
 * @type {import("esbuild").Plugin}
 */
const withoutHyphenation = {
  name: "withoutHyphenation",
  setup(bundler) {
    // It detects a text's language to choose the patterns, and builds its tables as the page loads.
    bundler.onLoad({ filter: /franc-min.index\.js$/ }, () => ({ contents: 'export const franc = () => "und";' }));
    bundler.onLoad({ filter: /engine-render.lib.es.[a-z]{2,3}-[^\\/]*\.js$/ }, ({ path }) => {
      const name = /hyphenation\/patterns\/.*export \{ (\w+) \};\s*$/s.exec(readFileSync(path, "utf8"))?.[1];
      return name ? { contents: `export const ${name} = ["", "{}"];` } : undefined;
    });
  },
};

const GENERAL_NUMBER = resolve("src/preview/general-number.ts");

/**
 * Changes that Univer has no setting or hook for. An upgrade that changes one of these texts fails the build.
 * @type {{ file: RegExp, from: string, to: string, imports?: string }[]}
 */
const PATCHES = [
  {
    file: /engine-render.lib.es.index\.js$/,
    imports: `import { generalNumber } from ${JSON.stringify(GENERAL_NUMBER)};`,
    from: 'let bestFit = "";',
    to: `return generalNumber(value, (text) => FontCache.getMeasureText(text, fontString).width <= availableWidth) ??
      getNumberOverflowText(fontString, availableWidth); let bestFit;`,
  },
  {
    // The example in a function's help: see src/preview/register-functions.ts.
    file: /sheets-formula-ui.lib.es.index\.js$/,
    from: 'helpExample"),\n\t\t\t\t\t\t\tvalue: ',
    to: 'helpExample"), value: functionInfo.example ?? ',
  },
  {
    // As in Excel, Tab takes a suggestion and Enter ends the edit. =2*Load must not turn into a function with LOAD in it.
    file: /sheets-formula-ui.lib.es.index\.js$/,
    from: "KeyCode.ENTER,\n\t\t\tKeyCode.ESC,",
    to: "KeyCode.ESC,",
  },
  {
    // A typed or pasted number of 18 characters, as other programs print them, would become text that SUM leaves out.
    file: /@univerjs.core.lib.es.index\.js$/,
    from: "Number(str) > Number.MAX_SAFE_INTEGER || str.length >= 18",
    to: "false",
  },
  {
    // The toolbar would be laid out again for each plugin that adds to it, before any cell is drawn.
    file: /@univerjs.ui.lib.es.index\.js$/,
    from: "distinctUntilChanged$1())]).subscribe(() => {\n\t\t\tthis._updateRibbon();",
    to: `distinctUntilChanged$1())]).subscribe(() => {
      clearTimeout(this.timer); this.timer = setTimeout(() => this._updateRibbon(), 50);`,
  },
  {
    // Univer waits 300 ms before it first draws the cells.
    file: /@univerjs.ui.lib.es.index\.js$/,
    from: "}, STEADY_TIMEOUT);\n\t\t\t\t}, 300);",
    to: "}, STEADY_TIMEOUT); }, 0);",
  },
];

/** @type {import("esbuild").Plugin} */
const patched = {
  name: "patched",
  setup(bundler) {
    const applied = new Set();
    bundler.onLoad({ filter: /@univerjs.*\.js$/ }, ({ path }) => {
      const patches = PATCHES.filter(({ file }) => file.test(path));
      if (patches.length === 0) return undefined;
      let contents = readFileSync(path, "utf8");
      for (const patch of patches) {
        const parts = contents.split(patch.from);
        if (parts.length > 1) applied.add(patch);
        contents = (patch.imports ?? "") + parts.join(patch.to);
      }
      return { contents };
    });
    bundler.onEnd(() => ({
      errors: PATCHES.filter((patch) => !applied.has(patch)).map(({ from }) => ({
        text: `Univer no longer has the text ${from}`,
      })),
    }));
  },
};

/** @param {string} path */
function changedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** @param {string} target */
export async function bundleUniver(target) {
  if (changedAt(NOTICES) > Math.max(...["package-lock.json", import.meta.filename, GENERAL_NUMBER].map(changedAt)))
    return;
  const { metafile } = await build({
    stdin: { contents: ENTRY, resolveDir: "." },
    outfile: "dist/sheet/univer.js",
    globalName: UNIVER_GLOBAL,
    bundle: true,
    minify: true,
    metafile: true,
    target,
    logLevel: "error",
    plugins: [withoutHyphenation, patched],
  });
  writeFileSync(NOTICES, licenceNotices(Object.keys(metafile.inputs)));
}
