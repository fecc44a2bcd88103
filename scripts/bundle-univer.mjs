// Univer is 20 MB of modules that change only with the lock file. esbuild bundles it in seconds, and only then.
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { licenceNotices } from "./licence-notices.mjs";

const FOLDER = "dist/sheet";
const NOTICES = `${FOLDER}/univer.licences.txt`;

/** The global that the bundle sets, and that the preview's imports of Univer resolve to. */
export const UNIVER_GLOBAL = "UniverBundle";

/** The scripts of index.html. A browser parses each on a thread of its own, and runs the first while it parses the rest. */
const SCRIPTS = {
  formulas: 'import "@univerjs/engine-formula"; import "@univerjs/sheets";',
  text: 'import "@univerjs/docs-ui";',
  univer: `
    import * as presets from "@univerjs/presets";
    import * as sheets from "@univerjs/preset-sheets-core";
    import english from "@univerjs/preset-sheets-core/locales/en-US";
    import "@univerjs/preset-sheets-core/lib/index.css";
    globalThis.${UNIVER_GLOBAL} = { ...presets, ...sheets, default: english, __esModule: true };
  `,
};

/** @type {import("esbuild").Plugin} */
const scripts = {
  name: "scripts",
  setup(bundler) {
    const filter = new RegExp(`^(${Object.keys(SCRIPTS).join("|")})$`);
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: "script" }));
    bundler.onLoad({ filter: /^/, namespace: "script" }, ({ path }) => ({
      contents: SCRIPTS[/** @type {keyof typeof SCRIPTS} */ (path)],
      resolveDir: ".",
    }));
  },
};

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
 * @type {{ file: RegExp, from: string | RegExp, to: string, imports?: string }[]}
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
    // The lexer would drop one of the two quotes in "a""b", although all that reads its tokens expects both.
    file: /engine-formula.lib.es.plugin-[^\\/]*\.js$/,
    from: 'if (nextCurrentString && nextCurrentString === "\\"") cur++;',
    to: `if (nextCurrentString === '"') { this._pushSegment('"'); this._addSequenceArray(sequenceArray, '"', cur++); }`,
  },
  {
    // The toolbar would be laid out again for each plugin that adds to it, before any cell is drawn.
    file: /@univerjs.ui.lib.es.index\.js$/,
    from: "distinctUntilChanged$1())]).subscribe(() => {\n\t\t\tthis._updateRibbon();",
    to: `distinctUntilChanged$1())]).subscribe(() => {
      clearTimeout(this.timer); this.timer = setTimeout(() => this._updateRibbon(), 50);`,
  },
  {
    // The English patterns are not in a file of their own, as the others are: see withoutHyphenation.
    file: /engine-render.lib.es.doc-skeleton-[^\\/]*\.js$/,
    from: /^const EnUs = \[$.*?^\];$/ms,
    to: 'const EnUs = ["", "{}"];',
  },
  {
    // A sheet offers no emoji. Their list and their names are 600 kB.
    file: /@univerjs.ui.lib.es.index\.js$/,
    from: /^const emojis = \{$.*?^\};$/ms,
    to: "const emojis = { frequent: [] };",
  },
  {
    file: /@univerjs.ui.lib.es.locale.en-US\.js$/,
    from: "...emojiLocale",
    to: "",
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
  rmSync(FOLDER, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: Object.keys(SCRIPTS),
    outdir: FOLDER,
    format: "esm",
    splitting: true,
    bundle: true,
    minify: true,
    metafile: true,
    target,
    logLevel: "error",
    plugins: [scripts, withoutHyphenation, patched],
  });
  writeFileSync(NOTICES, licenceNotices(Object.keys(metafile.inputs)));
}
