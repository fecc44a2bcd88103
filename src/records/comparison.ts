// Compares the files of one reading. A record is valid only if they measure the same thing on the same clock.
import { InputError } from "../core/errors";
import { quote } from "./answers";
import type { Findings } from "./findings";
import type { FileReport } from "./read-member";
import type { WindRecord } from "./readings";
import { type SpeedDescription, showSpeeds } from "./wind/speed-description";

function holdsOnlyDirections({ rows, speeds }: FileReport): boolean {
  return rows > 0 && !speeds;
}

/** A file may lack the column of directions that the user gave only if there is a file of directions. */
export function requireGivenDirections(files: readonly FileReport[], given = ""): void {
  const lacking = files.find(({ awaitsDirections }) => awaitsDirections);
  if (!lacking || files.some(holdsOnlyDirections)) return;
  throw new InputError(
    `${lacking.name}: direction is ${quote(given)}, but there is no such column. Give a name from the header, or its number.`,
  );
}

/** What all the files say alike of their speeds. Where they say different things, there is a warning. */
export function commonDescription(files: readonly FileReport[], findings: Findings): SpeedDescription {
  const all = files.flatMap(({ speeds, rows }) => (speeds && rows > 0 ? speeds : []));
  const valuesOf = <Key extends keyof SpeedDescription>(key: Key): SpeedDescription[Key][] => [
    ...new Set(all.map((speeds) => speeds[key])),
  ];
  const shared = <Key extends keyof SpeedDescription>(key: Key): SpeedDescription[Key] =>
    valuesOf(key).length === 1 ? all[0][key] : undefined;
  if ((["statistic", "period", "height"] as const).some((key) => valuesOf(key).filter(Boolean).length > 1)) {
    findings.warning(
      `the files hold different kinds of speed: ${[...new Set(all.map((speeds) => showSpeeds(speeds)))].join("; ")}`,
    );
  }
  return { statistic: shared("statistic"), period: shared("period"), height: shared("height"), step: shared("step") };
}

/** Warns where the files' times do not belong together. */
export function compareFiles(files: readonly FileReport[], { speed, direction }: WindRecord, findings: Findings): void {
  const zones = [...new Set(files.flatMap(({ timeZone }) => timeZone ?? []))];
  if (zones.length > 1)
    findings.warning(
      `the files are in different time zones (${zones.join(", ")}), and their times are merged as written`,
    );
  if (!files.some(holdsOnlyDirections)) return;
  const joined = speed.filter((value, row) => !Number.isNaN(value + direction[row])).length;
  if (2 * joined < speed.filter((value) => value > 0).length) {
    findings.warning("most speeds have no direction, since the file of directions has other times");
  }
}
