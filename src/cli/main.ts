import project from "../../package.json";
import { InputError } from "../core/errors";
import { WorkbookError } from "../workbook/workbook-error";
import { checkCommand } from "./check";
import type { Command } from "./command";
import { excelCommand } from "./excel";
import { recordCommand } from "./record";
import { serveCommand } from "./serve";
import { siteCommand } from "./site";

const COMMANDS: Readonly<Record<string, Command>> = {
  serve: serveCommand,
  excel: excelCommand,
  site: siteCommand,
  record: recordCommand,
  check: checkCommand,
};

function overview(): string {
  const lines = Object.entries(COMMANDS).map(([name, { summary }]) => `  ${name.padEnd(8)}${summary}`);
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
  if (!Object.hasOwn(COMMANDS, name)) throw new InputError(`there is no command "${name}".\n\n${overview()}`);
  if (wantsHelp) console.log(isNamed ? COMMANDS[name].usage : overview());
  else await COMMANDS[name].run(isNamed ? words.slice(1) : words);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(isUsersMistake(error) ? `spanwise: ${error.message}` : error);
  process.exitCode = 1;
});
