import { resolve } from "node:path";
import CopyPlugin from "copy-webpack-plugin";
import MetadataPlugin from "custom-functions-metadata-plugin";
import { EsbuildPlugin } from "esbuild-loader";
import CssPlugin from "mini-css-extract-plugin";
import MinimizerPlugin from "minimizer-webpack-plugin";
import webpack from "webpack";
import { bundleUniver, UNIVER_GLOBAL } from "./scripts/bundle-univer.mjs";
import { licenceNotices } from "./scripts/licence-notices.mjs";

const ENTRY = resolve("build/functions.ts");
const TARGET = "es2022";

/** The generator never lets error values in, and lets data types in, which has crashed Excel 2021. */
const errorsAsInputs = {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap("errorsAsInputs", (compilation) => {
      compilation.hooks.processAssets.tap("errorsAsInputs", (assets) => {
        if (!assets["functions.json"]) return;
        const { functions } = JSON.parse(assets["functions.json"].source());
        const metadata = JSON.stringify({ allowErrorForDataTypeAny: true, functions });
        compilation.updateAsset("functions.json", new webpack.sources.RawSource(metadata));
      });
    });
  },
};

/** Writes the licences of the bundled packages beside the bundle. */
function notices(fileName) {
  return (compiler) => {
    compiler.hooks.thisCompilation.tap("notices", (compilation) => {
      compilation.hooks.finishModules.tap("notices", (modules) => {
        const files = [...modules].map(({ resource }) => resource ?? "");
        compilation.emitAsset(fileName, new webpack.sources.RawSource(licenceNotices(files)));
      });
    });
  };
}

function univer(compiler) {
  compiler.hooks.beforeCompile.tapPromise("univer", () => bundleUniver(TARGET));
}

function bundle(name, { output, plugins = [], ...rest }) {
  return {
    name,
    mode: "production",
    output: { path: resolve("dist"), publicPath: "", ...output },
    resolve: {
      extensions: [".ts", ".tsx", ".js"],
      // stdlib probes for generators with eval, which the pages' policy refuses and reports. It works without them.
      alias: { "@stdlib/utils-eval": false },
    },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
      ],
    },
    optimization: { minimizer: [new EsbuildPlugin({ target: TARGET, css: true, legalComments: "eof" })] },
    cache: {
      type: "filesystem",
      name,
      cacheDirectory: resolve("build/cache"),
      buildDependencies: { config: [import.meta.filename] },
    },
    performance: false,
    stats: "errors-warnings",
    plugins: [notices(`${name}.licences.txt`), ...plugins],
    ...rest,
  };
}

export default [
  bundle("functions", {
    entry: { functions: ["./src/runtime/start.ts", ENTRY] },
    output: { globalObject: "globalThis", chunkLoading: false },
    // Terser's output is 7% smaller than esbuild's, and the add-in must stay under 250 kB. Inlined functions run slower.
    optimization: { minimizer: [new MinimizerPlugin({ terserOptions: { compress: { reduce_funcs: false } } })] },
    plugins: [new MetadataPlugin({ input: ENTRY, output: "functions.json" }), errorsAsInputs],
  }),
  bundle("pages", {
    entry: { taskpane: "./src/taskpane/main.ts", preview: "./src/preview/main.tsx" },
    output: {
      publicPath: "auto",
      filename: "pane/[name].js",
      chunkFilename: "pane/[name].[contenthash:8].js",
      clean: { keep: /^(?!pane(\/|$))/ },
    },
    externals: ({ request }, done) => done(null, request.startsWith("@univerjs/") ? UNIVER_GLOBAL : undefined),
    plugins: [
      univer,
      new CssPlugin({ filename: "pane/[name].css", chunkFilename: "pane/[name].[contenthash:8].css" }),
      new CopyPlugin({
        patterns: ["src/taskpane/taskpane.html", "src/preview/index.html", { from: "assets", to: "assets" }],
      }),
    ],
  }),
  bundle("cli", {
    target: "node20",
    entry: { spanwise: "./src/cli/main.ts" },
    output: { path: resolve("lib"), filename: "[name].cjs", chunkFilename: "[name].cjs" },
    optimization: { minimize: false },
    // Only `spanwise excel` loads the Office tooling.
    externals: [/^office-addin-/],
    externalsType: "commonjs",
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
  }),
];
