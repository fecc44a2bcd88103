import project from "../../package.json";
import { InputError } from "../core/errors";
import { WorkbookError } from "../workbook/workbook-error";
import type { Command } from "./command";

/** Each is loaded on demand, so that none waits for the libraries of another. */
const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  serve: async () => (await import(/* webpackChunkName: "serve" */ "./serve")).serveCommand,
  excel: async () => (await import(/* webpackChunkName: "excel" */ "./excel")).excelCommand,
  site: async () => (await import(/* webpackChunkName: "site" */ "./site")).siteCommand,
  record: async () => (await import(/* webpackChunkName: "record" */ "./record")).recordCommand,
  check: async () => (await import(/* webpackChunkName: "check" */ "./check")).checkCommand,
};

async function overview(): Promise<string> {
  const lines = await Promise.all(
    Object.entries(COMMANDS).map(async ([name, load]) => `  ${name.padEnd(8)}${(await load()).summary}`),
  );
  return `Usage: spanwise [COMMAND] [OPTIONS]\n\n${lines.join("\n")}\n\n"spanwise COMMAND --help" lists a command's options.`;
}

function isUsersMistake(error: unknown): error is Error {
  return (
    error instanceof InputError ||
    error instanceof WorkbookError ||
    String((error as NodeJS.ErrnoException).code).startsWith("ERR_PARSE_ARGS")
  );
}

async function main(words: string[]): Promise<void> {
  if (words[0] === "--version") return console.log(project.version);
  const wantsHelp = words.includes("--help") || words.includes("-h");
  const isNamed = words.length > 0 && !words[0].startsWith("-");
  const name = isNamed ? words[0] : "serve";
  if (!Object.hasOwn(COMMANDS, name)) throw new InputError(`there is no command "${name}".\n\n${await overview()}`);
  if (wantsHelp && !isNamed) return console.log(await overview());
  const command = await COMMANDS[name]();
  if (wantsHelp) console.log(command.usage);
  else await command.run(isNamed ? words.slice(1) : words);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(isUsersMistake(error) ? `spanwise: ${error.message}` : error);
  process.exitCode = 1;
});
