import { ask, type Choice, quote } from "./answers";
import { type Context, cellAt } from "./context";
import type { Findings } from "./findings";
import type { Row } from "./table/table";
import { STATION_NAME } from "./table/vocabulary";

interface Station extends Choice {
  first: number;
  last: number;
  rows: number;
}

const MAX_STATIONS = 500;

/** Keeps the readings of different stations from being merged unnoticed. */
export class Stations {
  private readonly stations = new Map<string, Station>();

  /** Returns what to call with each row of one file. */
  watch({ columns }: Context): (row: Row, time: number) => void {
    const column = columns.find(({ words, sample }) => STATION_NAME.test(words) && sample.length > 0);
    if (!column) return () => {};
    let [lastName, station]: [string, Station | undefined] = ["", undefined];
    return (row, time) => {
      const name = cellAt(row, column.index);
      if (name !== lastName) [lastName, station] = [name, this.named(column.name, name, time)];
      if (!station) return;
      station.rows++;
      if (time < station.first) station.first = time;
      if (time > station.last) station.last = time;
    };
  }

  /** Asks which station to read if their periods overlap. One that follows another may have been renamed. */
  check(findings: Findings): void {
    const all = [...this.stations.values()];
    if (all.length < 2) return;
    const overlap = all.some((a, i) => all.slice(0, i).some((b) => !(a.last < b.first || b.last < a.first)));
    const choices = [...all].sort((a, b) => b.rows - a.rows).map(({ value, label }) => ({ value, label }));
    if (overlap) ask("where", "The rows come from several stations. Which one should be read?", choices);
    const names = all.slice(0, 5).map(({ label }) => label);
    findings.assumed(`${all.length} stations that follow one another make one record: ${names.join(", ")}`, "where");
  }

  private named(column: string, name: string, time: number): Station | undefined {
    if (name && !this.stations.has(name) && this.stations.size < MAX_STATIONS) {
      this.stations.set(name, { value: `${column}=${name}`, label: quote(name), first: time, last: time, rows: 0 });
    }
    return this.stations.get(name);
  }
}
