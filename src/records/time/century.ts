// Years of two digits. A weather record lies in the past, so 42 is 1942.
import { SECONDS_PER_DAY } from "../../core/constants";
import type { Context } from "../context";

const SECONDS_PER_YEAR = 365.25 * SECONDS_PER_DAY;

function centuryEarlier(seconds: number): number {
  const date = new Date(seconds * 1000);
  return date.setUTCFullYear(date.getUTCFullYear() - 100) / 1000;
}

export class Century {
  private readonly lastYear: number;
  private isUsed = false;

  constructor(private readonly context: Context) {
    // Next year is allowed, for a forecast made in December.
    this.lastYear = Number(context.answers["last-year"] ?? new Date().getUTCFullYear() + 1);
  }

  /** A year of two digits becomes the latest year that it can mean. Other years stay as they are. */
  fullYear(year: number): number {
    if (!(year >= 0 && year < 100)) return year;
    this.isUsed = true;
    return this.lastYear - ((this.lastYear - year) % 100);
  }

  /**
   * Corrects and reports the times of one file. Where one row is followed by another of a hundred years before, as 2027
   * by 1928, the record began in the 1920s. The same holds in reverse for a file that has its newest row first.
   */
  finish(times: Float64Array): void {
    if (!this.isUsed || times.length === 0) return;
    const yearsTo = (row: number): number => (times[row] - times[row - 1]) / SECONDS_PER_YEAR;
    const jump = times.findIndex((_, row) => Math.abs(yearsTo(row)) > 98);
    const isCorrected = jump > 0 && !this.context.answers["last-year"];
    if (isCorrected) {
      const early = yearsTo(jump) < 0 ? times.subarray(0, jump) : times.subarray(jump);
      early.set(early.map(centuryEarlier));
    }
    const [first, last] = [Math.min, Math.max].map((pick) =>
      new Date(1000 * times.reduce((a, b) => pick(a, b))).getUTCFullYear(),
    );
    const years = first === last ? first : `${first} to ${last}`;
    this.context.findings.assumed(`the years, written with two digits, are ${years}`, "last-year");
  }
}
