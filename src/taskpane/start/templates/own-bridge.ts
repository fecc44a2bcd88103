import type { Cells } from "../../../cells/cell";
import { counted } from "../../../core/errors";
import { deckBuffetingFunction } from "../../../functions/aero/deck-buffeting";
import { flutterSpeedFunction } from "../../../functions/aero/flutter-speed";
import { returnSpeedFunction } from "../../../functions/climate/return-speed";
import { buffetingDamageFunction, vortexDamageFunction } from "../../../functions/deck/fatigue-damage";
import { pfFatigueFunction } from "../../../functions/fatigue/pf-fatigue";
import { vortexResponseFunction } from "../../../functions/vortex/vortex-response";
import { entryRows } from "../declared-inputs";
import { callOf, DAMAGE, from, PROBABILITY } from "../notation";
import type { SheetLayout } from "../sheet-layout";
import type { Stack } from "../stack";
import { ANNUAL_MAXIMA, DERIVATIVE_TABLE, MODES, SHAPES, WIND_ROSE } from "./own-bridge-data";
import type { Template } from "./template";

const RESPONSE_STEPS = 20;

const SECTION_ROWS = entryRows(deckBuffetingFunction, [
  ["width", 18],
  ["depth", 2.8],
  ["mass", 9500],
  ["mass_moment", 280_000],
  ["air_density", 1.25],
  ["drag_coefficient", 0.7],
  ["drag_slope", 0],
  ["lift_coefficient", -0.12],
  ["lift_slope", 4.4],
  ["moment_coefficient", 0.03],
  ["moment_slope", 1.15],
  ["convention", "lift down"],
  ["normalisation", "half"],
  ["intensity_u", 0.12],
  ["intensity_w", 0.06],
  ["length_u", 160],
  ["length_w", 20],
  ["decay_u", 10],
  ["decay_w", 6.5],
  ["spectrum", "von karman"],
  ["admittance", "none"],
]);

const DETAIL_ROWS = entryRows(buffetingDamageFunction, [
  ["sn_stress", 71],
  ["sn_slope", 3],
  ["bearing", 0],
  ["spread", 45],
]);

const VORTEX_ROWS = [
  ...entryRows(vortexResponseFunction, [
    ["depth", 2.8],
    ["length", 480],
    ["mass", 9500],
    ["natural_frequency", 0.27],
    ["damping_ratio", 0.003],
    ["support", "pinned"],
    ["strouhal", 0.11],
    ["lateral_coefficient", 1.1],
  ]),
  ...entryRows(vortexDamageFunction, [["stress_per_amplitude", 60]]),
];

/** A table in columns of its own. Its address has room below and beside it for a larger one. */
function pasteArea(
  sheet: SheetLayout,
  title: string,
  note: string,
  cells: Cells,
  room: number,
  widths: number[],
): string {
  const stack = sheet.stack(...widths).heading(title);
  stack.note(
    `${note} Paste over this table, with a header: up to ${room.toLocaleString("en")} rows and ${counted(widths.length, "column")}.`,
  );
  const spare = widths.slice(cells[0].length).map(() => null);
  const widened = cells.map((row) => [...row, ...spare]);
  return stack.table(widened, { room }).range;
}

/** The annual maxima are fitted by a Gumbel distribution, so the largest speed in the life follows one too. */
function layOutExceedance(results: Stack, criticalSpeed: string, maxima: string, life: string): void {
  const [location, scale] = (["location", "scale"] as const).map((output) =>
    results.result(`maxima: Gumbel ${output} (m/s)`, "0.0", callOf(returnSpeedFunction, [maxima, 50], { output })),
  );
  const rate = `${life}*EXP((${location}-${criticalSpeed})/${scale})`;
  results.result("pf: wind above critical speed", PROBABILITY, `IF(${rate}<0.000001, ${rate}, 1-EXP(-${rate}))`);
  results.note(
    "That pf is for the whole life, and for wind from any direction. It extrapolates the maxima far, and takes the critical speed as exact.",
  );
}

export const ownBridgeTemplate: Template = {
  name: "Your own bridge",
  title: "Your own bridge",
  summary:
    "Paste in modes and wind-tunnel data. Get the flutter speed, the buffeting response, fatigue, and pf by age.",
  introduction:
    "The bridge and its site are made up. Replace the inputs numbered 1 to 8, which run to the right; clear a table before you paste a shorter one. Lateral is downwind, vertical is up, and torsion is nose-up in radians.",
  layOut(sheet) {
    const [results, blocks] = [sheet.stack(31, 11, 8), sheet.stackWithNotes(20, 12, 11, 15)];
    const section = blocks.heading("1. Section and turbulence").block(SECTION_ROWS);
    const detail = blocks.heading("2. The detail, and the bearing of the deck").block(DETAIL_ROWS);
    blocks.heading("3. The mode that vortex shedding drives");
    blocks.note(
      "These cells do not follow the tables. Enter one vertical mode with a single half-wave, and its stress per metre where it is largest.",
    );
    const member = blocks.block(VORTEX_ROWS);
    const modes = pasteArea(
      sheet,
      "4. Modes",
      "The stress is at the detail, for the shape as scaled. You may add modal_mass.",
      MODES,
      100,
      [8, 22, 15, 28, 16],
    );
    const shapes = pasteArea(
      sheet,
      "5. Mode shapes",
      "A row for each mode and position.",
      SHAPES,
      5000,
      [8, 12, 12, 12, 13],
    );
    const sectors = pasteArea(
      sheet,
      "6. Wind rose at deck height",
      "WIND_SECTORS makes one.",
      WIND_ROSE,
      36,
      [10, 8, 9, 7, 7],
    );
    const maxima = pasteArea(
      sheet,
      "7. Annual maxima",
      "Mean speeds at deck height.",
      [["maximum (m/s)"], ...ANNUAL_MAXIMA.map((speed) => [speed])],
      200,
      [30],
    );
    const derivatives = pasteArea(
      sheet,
      "8. Flutter derivatives",
      "Any of H1 to P6. Set convention and normalisation, under heading 1, to match them.",
      DERIVATIVE_TABLE,
      200,
      [15, ...new Array(18).fill(7)],
    );
    const tables = { shapes: from(shapes), derivatives: from(derivatives) };

    results.heading("Stability");
    const flutter = (output: "speed" | "frequency" | "kind"): string =>
      callOf(flutterSpeedFunction, [modes, section], { ...tables, output });
    const criticalSpeed = results.result("critical speed (m/s)", "0.0", flutter("speed"));
    results.result("kind", undefined, flutter("kind"));
    results.result("frequency (Hz)", "0.000", flutter("frequency"));
    results.result(
      "Selberg's formula (m/s)",
      "0.0",
      callOf(flutterSpeedFunction, [modes, section], { shapes: tables.shapes, method: "selberg" }),
    );
    const life = results.input("life (years)", 100);
    layOutExceedance(results, criticalSpeed, maxima, life);

    results.heading("Buffeting");
    const speed = results.input("mean wind speed (m/s)", 35);
    const position = from(results.input("position (m)", 120));
    results.labels(null, "rms", "mean");
    for (const [result, label, format] of [
      ["vertical", "vertical (m)", "0.000"],
      ["lateral", "lateral (m)", "0.000"],
      ["torsion", "torsion (rad)", "0.0000"],
      ["stress", "stress at the detail (MPa)", "0.0"],
    ] as const) {
      const outputs = [`rms ${result}`, `mean ${result}`] as const;
      results.result(
        label,
        format,
        ...outputs.map((output) =>
          callOf(deckBuffetingFunction, [modes, section, speed], { ...tables, position, output }),
        ),
      );
    }

    const fatigue = results.heading("Fatigue").reserve(4);
    const topSpeed = results.input("highest wind speed (m/s)", 50);
    results.note("Buffeting damage is summed up to this speed. Keep it below the critical speed.");
    const ages = results.heading("Probability of fatigue failure, by age").reserve(6);
    results.note("These use PF_FATIGUE's default scatter, and an S-N slope of 3.");
    const response = blocks.heading("Result: buffeting by wind speed, for the fatigue damage").spill(
      callOf(deckBuffetingFunction, [modes, section, topSpeed], {
        ...tables,
        position,
        steps: RESPONSE_STEPS,
        output: "response",
      }),
      RESPONSE_STEPS,
      ["0.0", "0", "0.000", "0.0", "0.000"],
    );

    fatigue.result("vortex amplitude (m)", "0.000", callOf(vortexResponseFunction, [member]));
    const lockIn = callOf(vortexResponseFunction, [member], { output: "response" });
    const damages = [
      fatigue.result(
        "vortex damage in the life",
        DAMAGE,
        callOf(vortexDamageFunction, [lockIn, sectors, member, detail], { life: from(life) }),
      ),
      fatigue.result(
        "buffeting damage in the life",
        DAMAGE,
        callOf(buffetingDamageFunction, [response, sectors, detail], { life: from(life) }),
      ),
    ];
    const damage = fatigue.result("total damage", DAMAGE, damages.join("+"));
    const byAge = (output: "pf" | "beta") => (age: string) =>
      callOf(pfFatigueFunction, [damage, age], { life: from(life), output });
    ages.filledDown(
      "age (years)",
      [10, 25, 50, 75, 100],
      [
        { header: "pf", format: PROBABILITY, formula: byAge("pf") },
        { header: "β", format: "0.00", formula: byAge("beta") },
      ],
    );
  },
};
