import { describe, expect, test } from "vitest";
import { number, optional, table, text } from "../../src/cells";
import { DIV0, read } from "../support/probe";

const response = table({
  about: "",
  maxRows: 5,
  columns: {
    speed: number({ about: "", quantity: "speed", min: 0 }),
    amplitude: number({ about: "", quantity: "length", min: 0 }),
    direction: optional(text({ about: "" })),
  },
});
const rows = (cells, options) => read(response, cells, options).rows.map(({ speed, amplitude }) => [speed, amplitude]);
const HEADER = ["speed", "amplitude"];

test.each([null, "", 0])("titles, other columns and blank rows are skipped when a blank is %j", (blank) => {
  const typed = [
    ["Amplitude", blank, blank],
    [blank, blank, blank],
    ["Amplitude (mm)", "Note", "SPEED [km/h]"],
    [0, blank, 0],
    [500, "lock-in", 36],
    [blank, blank, blank],
    [blank, blank, blank],
  ];
  expect(rows(typed)).toEqual([
    [0, 0],
    [10, 0.5],
  ]);
});

test("units may stand in a row under the header", () => {
  expect(rows([HEADER, ["m/s", "(mm)"], [10, 500]])).toEqual([[10, 0.5]]);
});

test("without a header the columns are in the declared order", () => {
  expect(
    rows([
      ["Test 4", null],
      [10, 0.1],
      [null, null],
      [12, 0.2],
    ]),
  ).toEqual([
    [10, 0.1],
    [12, 0.2],
  ]);
});

test("a header alone is an empty table", () => {
  expect(rows([HEADER])).toEqual([]);
});

test.each([
  [
    [
      ["speed", "rms"],
      [1, 2],
    ],
    /no column named amplitude/,
  ],
  [
    [
      ["wind", "sway"],
      [1, 2],
    ],
    /has the header "wind", "sway"/,
  ],
  [
    [
      [...HEADER, "Speed"],
      [1, 2, 3],
    ],
    /two columns named speed/,
  ],
  [[HEADER, [1, 2], [3, null]], /x, row 3: amplitude is blank/],
  [[HEADER, [-1, 2]], /x, row 2: speed is -1/],
  [[HEADER, [1, DIV0]], /row 2: amplitude is #DIV\/0!/],
  [
    [
      ["speed (kg)", "amplitude"],
      [1, 2],
    ],
    /speed is given in "kg"/,
  ],
  [[HEADER, ...new Array(6).fill([1, 2])], /6 rows; the limit is 5/],
  ["deck", /x is "deck"; it must be a table/],
])("a bad table is refused: %#", (cells, message) => {
  expect(() => read(response, cells)).toThrow(message);
});

test("a column that looks like a misspelt optional one is warned of", () => {
  const warnings = [];
  rows(
    [
      [...HEADER, "directon"],
      [1, 2, "N"],
    ],
    { warnings },
  );
  expect(warnings).toEqual([expect.stringMatching(/"directon".*direction/)]);
});

test("an optional column may have blanks", () => {
  expect(
    read(response, [
      [...HEADER, "direction"],
      [1, 2, "N"],
      [3, 4, null],
    ]).rows.map((row) => row.direction),
  ).toEqual(["N", undefined]);
});

describe("a title over stress ranges", () => {
  const cycles = table({
    about: "",
    columns: {
      range: number({ about: "", quantity: "any", measures: ["stress", "strain"] }),
      count: number({ about: "", synonyms: ["cycles"] }),
    },
  });
  const under = (title) => {
    const warnings = [];
    const { rows, units } = read(
      cycles,
      [
        [title, null],
        ["range", "count"],
        [71, 1000],
      ],
      { warnings },
    );
    return { range: rows[0].range, unit: units.range, warnings };
  };

  test.each(["Loads in kN", "Moments in kNm", "Mean speed (m/s)", "Wind pressure in kPa", "E in GPa"])(
    "%s is about something else",
    (title) => expect(under(title)).toEqual({ range: 71, warnings: [expect.stringMatching(/not applied to range/)] }),
  );

  test.each([
    ["Loads in kN, stresses in ksi", "ksi"],
    ["Ranges in kN", "kN"],
    ["Load cycles in kN", "kN"],
    ["Load spectrum (kN)", "kN"],
  ])("%s gives its unit", (title, unit) => expect(under(title)).toMatchObject({ unit, warnings: [] }));
});
