// Layouts of a sheet, each beside the plain call that says the same.
import { describe, expect, test } from "vitest";
import { EXAMPLE_DECK } from "../../src/functions/deck/example-deck";
import { errorText, formula, value } from "../support/formula";

const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const warningsOf = (name, ...args) =>
  formula(name, ...args, "output", "warnings")
    .flat()
    .join(" ");
const rounded = (result) =>
  result.flat().map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(9)) : cell));
/** The result and the warnings of a call. */
const outcome = (name, ...args) => [rounded(formula(name, ...args)), warningsOf(name, ...args)];
const _ = null;

describe("annual maxima", () => {
  const speeds = [88, 97, 81, 108, 94, 85, 102, 91, 121, 90];
  const rows = speeds.map((speed, at) => [2001 + at, speed]);
  const withMore = (...more) => rows.map((row) => [...row, ...more]);
  const HEADER = ["Year", "Maximum"];
  const plain = (size) =>
    outcome(
      "RETURN_SPEED",
      speeds.map((speed) => speed * size),
      50,
    );

  test.each([
    [rows],
    [turned(rows)],
    [rows.map(([year, speed]) => [speed, year])],
    [withMore(0.9)],
    [withMore("typhoon")],
    [[["Maximum", _], ...rows]],
    [[["Station", 225], ["Year", "Lanyu"], ...rows]],
    [[["Speeds in kt", _], ["Year", "Maximum (m/s)"], ...rows]],
    [[["Year", "Gust", "Direction"], ...withMore(270)]],
    [[[...HEADER, "Note"], ...withMore("Max")]],
    [[["Season", "Gust"], ...rows.map(([year, speed]) => [`${year}-${year + 1}`, speed])]],
    [[HEADER, ...rows, [_, _], ["Mean", 95.7], ["St. dev.", 11.9], ["Source:", "KNMI"]]],
    [[HEADER, ...rows.slice(0, 5), ["New anemometer", _], HEADER, ...rows.slice(5)]],
    [turned([HEADER, ...rows, ["Total", 957]])],
    [["Max 3 s gust", ...speeds]],
    [["10-min mean", ...speeds]],
    [["Ton Bridge gust", ...speeds]],
    [["Wind MN", ...speeds]],
    [["Gust, Duluth, MN", ...speeds]],
    [["Wind at Newton", ...speeds]],
    [["Prepared by Dan", ...speeds]],
    [[["Checked: KT", _], HEADER, ...rows]],
  ])("in m/s: %j", (cells) => expect(outcome("RETURN_SPEED", cells, 50)).toEqual(plain(1)));

  test.each([
    [[["Speeds in km/h", _], ...rows]],
    [[["Annual maxima (km/h)", 0], [0, 0], ["Year", "Speed"], ...rows, [0, 0]]],
    [[["Year", "Speed"], ["-", "km/h"], ...rows]],
    [[[_, "km/h"], ["Year", "Speed"], ...rows]],
    [[["Year", "Speed", "Unit"], ...withMore("km/h")]],
    [[["Year", "Speed"], ...rows, ["Note: speeds in km/h", _]]],
    [turned([["Year", "Speed"], [_, "km/h"], ...rows])],
    [["Lanyu", _, "Speed", "(km/h)", ...speeds]],
    [["Wind in km/h", "Speed", ...speeds]],
  ])("in km/h: %j", (cells) => expect(outcome("RETURN_SPEED", cells, 50)).toEqual(plain(1 / 3.6)));

  test.each([
    [[">45", ...speeds], /">45"/],
    [["ca. 45", ...speeds], /"ca. 45"/],
    [["Speed (kt)", "mph", ...speeds], /two units/],
    [["Speed", "Bft", ...speeds], /"Bft"/],
    [["Pressure hPa", ...speeds], /"hPa"/],
    [["Wind (MN)", ...speeds], /"MN"/],
    [["Wind in MN", ...speeds], /"MN"/],
    [["Wind force MN", ...speeds], /"MN"/],
    [["WIND KN", ...speeds], /"KN"/],
    [rows.map(([year, speed]) => [year, 3, speed]), /header names one column maximum/],
    [[["Year", "Site A", "Site B"], ...withMore(99)], /header names one column maximum/],
    [[HEADER, ...rows, ["V50", 130]], /after the last year, beside "V50"/],
    [[HEADER, ...rows, [_, 957]], /sums up the others/],
    [[HEADER, ...rows.slice(0, 5), ["In knots from here", _], ...rows.slice(5)], /changes the unit/],
  ])("refused: %j", (cells, message) => expect(errorText("RETURN_SPEED", cells, 50)).toMatch(message));
});

describe("a table of cycles", () => {
  const rows = [
    [142, 1000],
    [71, 20_000],
  ];
  const HEADER = ["range", "count"];
  // 1000/250,000 + 20,000/2,000,000
  const DAMAGE = 0.014;
  const KSI = 6.894757293168;

  test.each([
    [[["Cycles", _], ...rows]],
    [[["Girder under a 400 kN truck", _], ["Dimensions in mm", _], HEADER, ...rows]],
    [
      [
        ["No.", ...HEADER],
        [1, 142, 1000],
        [2, 71, 20_000],
      ],
    ],
    [[HEADER, ...rows, ["Total", 21_000]]],
    [
      [
        [...HEADER, "Vehicle"],
        [142, 1000, "max"],
        [71, 20_000, "mean"],
        [213, 21_000, "Total"],
      ],
    ],
    [
      [
        ["Case", ...HEADER],
        ["Heavy", _, _],
        ["A", 142, 1000],
        ["Subtotal", 142, 1000],
        ["B", 71, 20_000],
      ],
    ],
    [
      [
        ["Case", ...HEADER],
        ["Max", 142, 1000],
        ["Mean", 71, 20_000],
      ],
    ],
    [
      [
        ["range", "count (×1000)"],
        [142, 1],
        [71, 20],
      ],
    ],
    [[HEADER, ["１４２", "10^3"], [71, "2×10⁴"]]],
    [[HEADER, [142, "1.000"], [71, "20.000,0"]]],
    [turned([["Stress range", "Cycles"], ...rows])],
  ])("in MPa: %j", (cells) => expect(outcome("MINER_DAMAGE", cells, "EN 71")).toEqual([[DAMAGE], ""]));

  test.each([
    [[["Δσ/ksi", "n"], ...rows]],
    [[["Ranges in ksi", _], HEADER, ...rows]],
    [[["ksi", "-"], ...rows]],
    [[HEADER, ["Δσ", "n"], ["[ksi]", "[-]"], ...rows]],
    [[["Stress", "Number of"], ["range", "cycles"], ["(ksi)", _], ...rows]],
    [
      [
        [...HEADER, "Units"],
        [142, 1000, "ksi"],
        [71, 20_000, _],
      ],
    ],
    [turned([HEADER, ...rows, ["ksi", "-"]])],
  ])("in ksi: %j", (cells) => expect(value("MINER_DAMAGE", cells, "EN 71") / KSI ** 3).toBeCloseTo(DAMAGE, 9));

  test.each([
    [[["Half range", "count"], ...rows], /no column named range/],
    [[["Range (half) (MPa)", "count"], ...rows], /no column named range/],
    [[["range", "count (per day)"], ...rows], /"per day"/],
    [[HEADER, ["tbc", "tbc"], ...rows], /"tbc"/],
    [[HEADER, [142, "1.200"], [71, "2,5"]], /1200 or 1.2/],
    [[[1, 142, 1000]], /no header and 3 columns/],
  ])("refused: %j", (cells, message) => expect(errorText("MINER_DAMAGE", cells, "EN 71")).toMatch(message));

  test.each([
    [
      [
        [...HEADER, "Speed"],
        [142, 1000, 80],
        [71, 20_000, 60],
      ],
      /"Speed" holds numbers that are not read/,
    ],
    [
      [
        ["Case", ...HEADER],
        ["Max", 142, 1000],
        ["Frequent", 71, 20_000],
      ],
      /"Max".*counts as data/,
    ],
    [
      [
        ["Case", ...HEADER],
        ["A", 142, 1000],
        ["B", 71, 20_000],
        ["Max", 300, 5],
      ],
      /left out because of its label "Max"/,
    ],
  ])("warned of: %j", (cells, message) => {
    expect(outcome("MINER_DAMAGE", cells, "EN 71")).toEqual([[DAMAGE], expect.stringMatching(message)]);
  });
});

describe("forces", () => {
  // (1.25 × 1000 + 1.75 × 400) / 4000
  test.each([
    [
      [
        ["Load", "Value", "Unit"],
        ["DC", 1, "MN"],
        ["LL", 400, "kN"],
      ],
      "4 MN",
    ],
    [
      [
        ["Load", "Force (kN)"],
        ["DC", 1000],
        ["LL", 400],
      ],
      "4 MN",
    ],
    [
      [
        [_, "Force (kN)", _],
        ["Stay", "DC", "LL"],
        ["C1", 1000, 400],
      ],
      "4 MN",
    ],
    [
      [
        ["Forces in kN", _],
        ["DC", "LL"],
        [1000, 400],
      ],
      "4 MN",
    ],
    [
      [
        ["Forces in kN", _],
        ["DC", "LL"],
        [1000, 400],
      ],
      4000,
    ],
    [
      [
        ["Stay", "DC", "LL"],
        ["Total", 1000, 400],
      ],
      4000,
    ],
    [
      [
        ["Stay", "DC", "LL"],
        ["North fan", _, _],
        ["C1", 1000, 400],
        ["Total", 1000, 400],
      ],
      4000,
    ],
  ])("%j against %j", (forces, resistance) =>
    expect(value("CABLE_ULTIMATE_DCR", forces, resistance)).toBeCloseTo(0.4875, 12),
  );

  test("a stay without forces is no subheading", () => {
    const result = formula(
      "CABLE_ULTIMATE_DCR",
      [
        ["Stay", "DC"],
        ["C1", 1000],
        ["C2", _],
        ["C3", 2000],
      ],
      5000,
    );
    expect(result.map(([cell]) => cell)).toEqual([0.25, expect.objectContaining({ code: "#VALUE!" }), 0.5]);
  });
});

describe("dates as text", () => {
  const speeds = [24.1, 17.2, 15.8, 21.5];
  const NAMES = { 1: "Jan", 4: "Apr", 7: "Jul", 10: "Oct" };
  const rate = (spell, ...header) => formula("CYCLING_RATE", [...header, ...[1, 4, 7, 10].map(spell)], speeds);
  const iso = rate((month) => `2023-${month}-15`);

  test.each([
    (month) => `15.${month}.2023`,
    (month) => `15/${month}/2023`,
    (month) => `${month}/15/2023 12:00 AM`,
    (month) => `15-${NAMES[month]}-2023`,
    (month) => `${NAMES[month]} 15, 2023`,
    (month) => `2023年${month}月15日`,
    (month) => 20_230_015 + 100 * month,
  ])("%s", (spell) => expect(rate(spell)).toEqual(iso));

  test("with two readings are refused, unless the header says which", () => {
    expect(rate((month) => `05/${month}/2023`)[0][0].message).toMatch(/2023-01-05 or 2023-05-01/);
    expect(rate((month) => `05/${month}/2023`, "Date (dd/mm/yyyy)")).toEqual(iso);
  });
});

describe("our own spilled tables", () => {
  const hours = Array.from({ length: 6 * 365 }, (_, at) => at);
  const times = hours.map((day) => 36_526 + day);
  const speeds = hours.map((day) => 5 + 4 * Math.sin(day * day) ** 2 + day / 1000);
  const sectors = formula(
    "WIND_SECTORS",
    speeds,
    hours.map((day) => (day * 37) % 360),
    "sectors",
    4,
  );
  const history = [0, 120, -80, 150, -40, 60, 0];

  test.each([
    ["RETURN_SPEED", formula("ANNUAL_MAXIMA", times, speeds), [10], true],
    ["DESIGN_WIND", sectors, [1, 50], true],
    ["MINER_DAMAGE", formula("RAINFLOW", history), ["EN 71"], true],
    ["MINER_DAMAGE", formula("RAINFLOW", history, "output", "cycles"), ["EN 71"], false],
    ["CABLE_ULTIMATE_DCR", formula("STAY_FORCES", "cable-stayed"), ["9 MN"], false],
  ])("feed %s without a warning about their layout", (name, table, others, isReadWithoutHeader) => {
    expect(
      typeof formula(name, table, ...others)
        .flat()
        .at(-1),
    ).toBe("number");
    expect(warningsOf(name, table, ...others)).not.toMatch(/not read|left out|column/);
    if (isReadWithoutHeader) expect(outcome(name, table.slice(1), ...others)).toEqual(outcome(name, table, ...others));
  });
});

describe("what stands around a response", () => {
  const HEADER = ["speed", "amplitude"];
  const rows = [
    [0, 0],
    [14, 0],
    [17, 0.15],
    [20, 0.18],
    [23, 0],
  ];
  const deck = [
    ["natural_frequency", 0.8],
    ["stress_per_amplitude", 180],
    ["sn_curve", "EN 80"],
  ];
  const damage = (response) => value("VORTEX_DAMAGE", response, [["NE", 0.15, 5.5, 1.9]], deck);

  test.each([
    [[["Dimensions in mm", _], HEADER, ...rows]],
    [[["Checked by KT", _], HEADER, ...rows]],
    [[["Checked", "KT"], HEADER, ...rows]],
    [[["By: KT", _], HEADER, ...rows]],
    [[["Wind speed", _], ...rows]],
    [[["Span (m)", "Depth (mm)"], [100, 2500], HEADER, ...rows]],
    [[["Design speed (km/h)", "150"], HEADER, ...rows]],
    [[HEADER, ["(1)", "(2)"], ...rows]],
    [[[...HEADER, "Node"], ...rows.map((row) => [...row, 12])]],
    [[["Note", ...HEADER], ...rows.map((row) => [row[0] === 20 ? "max" : _, ...row])]],
    [[["SPEED", "AMPLITUDE MM"], ...rows.map(([speed, amplitude]) => [speed, 1000 * amplitude])]],
    [[["SPEED", "AMPLITUDE IN"], ...rows.map(([speed, amplitude]) => [speed, amplitude / 0.0254])]],
    [[["ALL AMPLITUDES IN CM", _], HEADER, ...rows.map(([speed, amplitude]) => [speed, 100 * amplitude])]],
    [[["Evansville, IN", _], HEADER, ...rows]],
    [[["Amplitudes in mm", _], HEADER, ...rows.map(([speed, amplitude]) => [speed, 1000 * amplitude])]],
  ])("%j", (response) => expect(damage(response) / damage(rows)).toBeCloseTo(1, 9));
});

test.each(["Dynamic pressure (Pa)", "q (Pa)"])("%s beside a response is not taken for a stress", (label) => {
  const rows = [
    [0, 0, 0],
    [30, 0.02, 551],
  ];
  const [, sectors, deck] = EXAMPLE_DECK;
  const plain = value("BUFFETING_DAMAGE", [["speed", "rms"], ...rows.map((row) => row.slice(0, 2))], sectors, deck);
  const response = [["speed", "rms", label], ...rows];
  expect(value("BUFFETING_DAMAGE", response, sectors, deck)).toBe(plain);
  expect(warningsOf("BUFFETING_DAMAGE", response, sectors, deck)).toMatch(/holds numbers that are not read/);
});

test("ω needs a unit, which may stand in the row below", () => {
  const rows = [
    [0.9, 0],
    [1, 1000],
    [1.1, 0],
  ];
  const rms = (header) => formula("SPECTRAL_DAMAGE", [...header, ...rows], "EN 71", 3600, "output", "rms")[0][0];
  // The triangle's area is 100.
  expect(
    rms([
      ["Frequency ω", "psd"],
      ["rad/s", "MPa²·s/rad"],
    ]),
  ).toBeCloseTo(10, 9);
  expect(rms([["Frequency ω", "psd"]]).message).toMatch(/circular frequency/);
});

test.each(["Years (days)", "Years, in days"])(
  "an input named after a unit takes another from the header %s",
  (header) => {
    expect(formula("PF_FATIGUE", 1, [header, 36_500])[1][0]).toBeCloseTo(value("PF_FATIGUE", 1, 100), 12);
  },
);
