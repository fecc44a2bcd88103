// Which sheets of a workbook are read. Sheets that follow one another in time make one record.
import { InputError } from "../core/errors";
import { ask, quote } from "./answers";
import type { FileReport } from "./read-member";
import type { Member } from "./text/archive";

/** The members to read: the sheet that the user named, or else all but hidden sheets. */
export function sheetsToRead(members: readonly Member[], given: string | undefined): readonly Member[] {
  const shown = members.filter(({ sheet }) => !sheet?.isHidden);
  if (given === undefined || !members[0].sheet) return shown.length > 0 ? shown : members;
  const named = members.filter(({ sheet }) => sheet?.name.trim().toLowerCase() === given.trim().toLowerCase());
  if (named.length > 0) return named;
  const names = members.map(({ sheet }) => quote(sheet?.name ?? "")).join(", ");
  throw new InputError(`sheet is ${quote(given)}, but the workbook has only ${names}.`);
}

/** Asks which sheet to read where several have speeds for the same period, as those of different stations do. */
export function requireOneSeries(members: readonly Member[], reports: readonly FileReport[]): void {
  const sheets = reports.flatMap(({ speeds, period, rows }, at) => {
    const name = members[at].sheet?.name;
    return name !== undefined && speeds && period ? { name, rows, first: period[0], last: period[1] } : [];
  });
  const overlap = sheets.some((a, at) => sheets.slice(0, at).some((b) => !(a.last <= b.first || b.last <= a.first)));
  if (!overlap) return;
  const choices = sheets
    .sort((a, b) => b.rows - a.rows)
    .map(({ name, rows }) => ({ value: name, label: `${quote(name)}, with ${rows} rows` }));
  ask("sheet", "Several sheets have speeds for the same period. Which one should be read?", choices);
}
