import { InputError } from "../core/errors";

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file or folder.",
  EISDIR: "This is a folder. Name a file in it.",
  EACCES: "There is no permission to use it.",
};

/** Turns the system's errors on a file into messages that name it. */
export async function withFile<Result>(path: string, action: Promise<Result>): Promise<Result> {
  try {
    return await action;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`${path}: ${FILE_PROBLEMS[code] ?? message}`) : error;
  }
}
