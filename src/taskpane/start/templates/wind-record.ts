import type { Cell, Cells } from "../../../cells/cell";
import { Random } from "../../../core/numerics/random";
import { windSectorsFunction } from "../../../functions/climate/wind-sectors";
import { buffetingDamageFunction, vortexDamageFunction } from "../../../functions/deck/fatigue-damage";
import { entryRows } from "../declared-inputs";
import { callOf, DAMAGE, DATE_AND_TIME, from, YEARS } from "../notation";
import { ALIGNMENT_ROWS, FATIGUE_ROWS, RESPONSE } from "./made-up-deck";
import type { Template } from "./template";

const SECTOR_COUNT = 8;
const MOST_SECTORS = 36;
/** Two a day for a year, which gives every sector enough for a fit. */
const READINGS = 730;
/** 06:00 on 1 January 2023, as a date in a sheet. */
const FIRST_TIME = 44_927.25;

/** A steady south-westerly, plus random parts towards the east and the north. */
function madeUpRecord(): Cells {
  const random = new Random(1);
  const readings = Array.from({ length: READINGS }, (_, at): Cell[] => {
    const [east, north] = [-1.2 + 3.6 * random.normal(), -1.2 + 3.6 * random.normal()];
    const degrees = (Math.round((Math.atan2(east, north) * 180) / Math.PI) + 360) % 360;
    return [FIRST_TIME + at / 2, Math.round(10 * Math.hypot(east, north)) / 10, degrees];
  });
  return [["time", "speed (m/s)", "direction (deg)"], ...readings];
}

export const windRecordTemplate: Template = {
  name: "Record to life",
  title: "From a wind record to a fatigue life",
  summary: "Readings, then Weibull fits by sector, then vortex and buffeting damage.",
  introduction:
    "The record and the deck are made up, and a real record needs years of hourly readings. Bring yours in with the pane's Import tab, then point the WIND_SECTORS formula at its speeds and directions. Mark a gap with #N/A, never with a blank.",
  layOut(sheet) {
    const [readings, site, deckStack] = [sheet.stack(17, 12, 15), sheet.stack(10, 8, 9, 7, 7), sheet.stack(21, 14, 10)];
    const record = readings
      .heading("1. The record (made up)")
      .table(madeUpRecord(), { formats: [DATE_AND_TIME, "0.0"] });

    const lives = deckStack.heading("Result").labels(null, "vortex", "buffeting").reserve(2);
    const rows = entryRows(vortexDamageFunction, [
      ...ALIGNMENT_ROWS,
      ...FATIGUE_ROWS,
      ["wind_height", 10],
      ["deck_height", 40],
    ]);
    const deck = deckStack.heading("3. The deck").block(rows.map((row) => row.slice(0, 3)));
    deckStack.note(
      "bearing is the direction of the deck's axis, from north. The winds within spread of a normal to the deck count. The record was measured at wind_height.",
    );
    const response = deckStack.heading("4. Its vortex amplitude and buffeting rms").table(RESPONSE);

    const count = site.heading("2. The wind by direction").input("sectors", SECTOR_COUNT);
    const fit = callOf(windSectorsFunction, [record.column(1), record.column(2)], { sectors: from(count) });
    const sectors = site.spill(fit, SECTOR_COUNT, ["General", "0.000", "0.00", "0.00", "0"], MOST_SECTORS);

    const given = [response.range, sectors, deck];
    const both = (output: "fatigue life" | "damage"): string[] => [
      callOf(vortexDamageFunction, given, { output }),
      callOf(buffetingDamageFunction, given, { output }),
    ];
    lives.result("fatigue life (years)", YEARS, ...both("fatigue life"));
    lives.result("damage in its life", DAMAGE, ...both("damage"));
  },
};
