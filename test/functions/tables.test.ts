// Parameter tables and blocks as people lay them out. The expected values are N = 2e6·(stress/range)^slope, and the
// closed form of β for normal variables.
import { describe, expect, test } from "vitest";
import { isCellError, toCells } from "../../src/cells/cell";
import { CATALOG } from "../../src/functions/catalog";
import { blocksOf, signatureOf } from "../../src/functions/engine/signature";
import { evaluate, review } from "../../src/functions/evaluate";
import { errorText } from "../support/formula";

const KSI = 6.894757293168361;
const cycles = (range, stress = 71, slope = 3) => expect.closeTo(2e6 * (stress / range) ** slope, 3);
const beta = (resistance, cov, loads, covs) =>
  expect.closeTo(
    (resistance - loads.reduce((a, b) => a + b)) /
      Math.hypot(resistance * cov, ...loads.map((load, at) => load * covs[at])),
    9,
  );
const failure = (pattern) => expect.stringMatching(pattern);

/** A range written as in Excel: commas between columns, semicolons between rows. */
const range = (text) =>
  text
    .split(";")
    .map((row) =>
      row.split(",").map((cell) => (cell.trim() === "" ? null : Number.isNaN(+cell) ? cell.trim() : +cell)),
    );
const cellsOf = (value) =>
  value === null ? null : typeof value === "string" && /[,;]/.test(value) ? range(value) : toCells(value);
const call = (name, ...args) =>
  evaluate(name, args.map(cellsOf)).map((row) =>
    row.map((cell) => (isCellError(cell) ? `${cell.code} ${cell.message}` : cell)),
  );
const CURVE = "sn_stress,71; sn_slope,3";
const sn = (...rest) => call("SN_CYCLES", 100, CURVE, ...rest);

describe("a range for an input of one value", () => {
  test("gives a result for each cell, and a blank or a dash keeps the block's value", () => {
    expect(sn("sn_stress", "90;;-;56")).toEqual([[cycles(100, 90)], [cycles(100)], [cycles(100)], [cycles(100, 56)]]);
  });

  test("a row and a column make a grid", () => {
    expect(sn("sn_stress", "80;90", "sn_slope", "3,5")).toEqual([
      [cycles(100, 80), cycles(100, 80, 5)],
      [cycles(100, 90), cycles(100, 90, 5)],
    ]);
  });

  test("a header gives its unit and keeps its cell, down or across", () => {
    expect(call("SN_CYCLES", "Range (ksi);10;20", CURVE)).toEqual([["cycles"], [cycles(10 * KSI)], [cycles(20 * KSI)]]);
    expect(call("SN_CYCLES", "Range;ksi;10", CURVE)).toEqual([["cycles"], [""], [cycles(10 * KSI)]]);
    expect(sn("sn_stress", "Category (ksi),10,20")).toEqual([["cycles", cycles(100, 10 * KSI), cycles(100, 20 * KSI)]]);
  });

  test.each(["80;90", ";80;90", "sn_stress;80;90"])("%s stays level with a range that has a header", (stresses) => {
    expect(call("SN_CYCLES", "Range;100;120", CURVE, "sn_stress", stresses)).toEqual([
      ["cycles"],
      [cycles(100, 80)],
      [cycles(120, 90)],
    ]);
  });

  test("a value beside a header is not passed over", () => {
    expect(call("SN_CYCLES", "Range;100;120", CURVE, "sn_stress", "70;80;90")[0]).toEqual([
      failure(/sn_stress has a value beside/),
    ]);
  });

  test("a mistyped first choice is no header", () => {
    expect(call("CABLE_BETA", 1500, 0.08, 900, 0.1, "method", "from;form")).toEqual([
      [failure(/method is "from"/)],
      [beta(1500, 0.08, [900], [0.1])],
    ]);
  });

  test("one case's unit does not bind the next", () => {
    expect(call("CABLE_BETA", "1500 kN;1500;1.6 MN", 0.08, "900 kN", 0.1)).toEqual([
      [beta(1500, 0.08, [900], [0.1])],
      [failure(/unit/)],
      [beta(1600, 0.08, [900], [0.1])],
    ]);
  });

  test.each(["EN 71;EN 90", "EN 71,EN 90"])("%s names a curve for each case", (curves) => {
    expect(call("SN_CYCLES", 100, curves).flat()).toEqual([cycles(100), cycles(100, 90)]);
  });

  test("a column of curves may have its name over it", () => {
    expect(call("SN_CYCLES", 100, "sn_curve;EN 71;EN 90").flat()).toEqual(["cycles", cycles(100), cycles(100, 90)]);
  });

  test("a strength that may be a table may also be a column of cases", () => {
    const maxima = [410, 455, 390, 520, 430, 475];
    const single = (strength) => call("LIFETIME_RELIABILITY", maxima, strength, 50)[0];
    expect(call("LIFETIME_RELIABILITY", maxima, "700;800", 50)).toEqual([single(700), single(800)]);
  });
});

describe("a table of cases", () => {
  const both = [[cycles(100, 80, 4)], [cycles(100, 90, 5)]];

  test.each([
    ["labels and notes", "Detail,sn_stress,sn_slope,Notes; weld,80,4,2 passes; bolt,90,5,"],
    ["a case number", "Case no.,sn_stress,sn_slope; 1,80,4; 2,90,5"],
    ["a title and blank rows after it", "Details,; sn_stress,sn_slope; 80,4; 90,5; ,; 0,0"],
    ["a row of units", "sn_stress,sn_slope; kPa,-; 80000,4; 90000,5"],
    ["a row of units above", "kPa,-; sn_stress,sn_slope; 80000,4; 90000,5"],
    ["a column of units", "sn_stress,Unit,sn_slope; 80000,kPa,4; 90,MPa,5"],
    ["labels that start like All", "detail,sn_stress,sn_slope; Alloy,80,4; All bolted,90,5"],
    ["a total", "detail,sn_stress,sn_slope; a,80,4; b,90,5; Total,170,9"],
    ["an entry that only a deck reads", "sn_stress,sn_slope,life; 80,4,50; 90,5,120"],
  ])("with %s, as the block or in place of a pair", (_, table) => {
    expect(sn(table)).toEqual(both);
    expect(call("SN_CYCLES", 100, table)).toEqual(both);
    expect(sn(table, "output", "warnings")).toEqual([[""], [""]]);
  });

  test("may be laid across, or given as names and values", () => {
    expect(sn(",A,B; sn_stress,80,90; sn_slope,4,5")).toEqual([both.flat()]);
    expect(sn("sn_stress,sn_slope", "80,4;90,5")).toEqual(both);
    expect(sn("sn_stress;sn_slope", "80;4")).toEqual([both[0]]);
    expect(sn("sn_stress;80;90")).toEqual([[cycles(100, 80)], [cycles(100, 90)]]);
  });

  test("a column may name a required argument; the argument wins, with a warning", () => {
    const table = "range,curve; 100,EN 71; 120,EN 90";
    expect(call("SN_CYCLES", null, null, table)).toEqual([[cycles(100)], [cycles(120, 90)]]);
    expect(call("SN_CYCLES", 110, null, table)).toEqual([[cycles(110)], [cycles(110, 90)]]);
    expect(call("SN_CYCLES", 110, null, table, "output", "warnings")[0][0]).toMatch(/range is given as an argument/);
  });

  test("older Excel's 0 leaves an argument empty, and a last row of zeros keeps them where it is needed", () => {
    expect(call("CABLE_BETA", 0, 0.08, 900, 0.1, "resistance;1500")).toEqual([[beta(1500, 0.08, [900], [0.1])]]);
    const [, last] = call("CABLE_BETA", "1400;1500", 0.08, 900, 0.1, "corrosion", 0.2, "corrosion;0.1;0");
    expect(last).toEqual([beta(1500, 0.08, [900], [0.1])]);
  });

  test("a column headed bridge holds presets, or else the bridges' names", () => {
    const pf = call("PF_STORM", "forth", 2, "span", 900)[0];
    expect(call("PF_STORM", "forth", 2, "Bridge,span; Humber,900")).toEqual([pf]);
    expect(call("PF_STORM", null, 2, "span,bridge; 900,forth; 900,fourth")).toEqual([
      pf,
      [failure(/bridge is "fourth"/)],
    ]);
  });

  test("a 0 that would hide the block's value is refused, not read as a blank", () => {
    expect(sn("sn_stress,sn_slope; 0,4; 90,5")[0][0]).toMatch(/sn_stress is 0.*blank/);
  });

  test.each([
    ["sn_stress,sn_slop; 80,4; 90,5", /"sn_slop".*Did you mean sn_slope/],
    ["sn_stress,thickness; 80,20 mm; 90,25 mm", /"thickness" is not a name/],
    ["sn_stress,kind; 80,EN 71; 90,EN 90", /"kind" is not a name/],
    ["sn_slope,,sn_stress; 4,7,80; 5,9,90", /has values such as 7, but no name/],
    ["sn_stress,SN stress; 80,81; 90,91", /two columns for sn_stress/],
  ])("%s is refused as a whole", (table, message) => {
    expect(sn(table)).toEqual([[failure(message)]]);
  });

  test("names and values of different widths are refused", () => {
    expect(sn("sn_stress,sn_slope", "80,4,1")).toEqual([[failure(/2 names.*3 columns/)]]);
  });

  test("a row whose value is also a name stays a block", () => {
    const maxima = [24.1, 27.5, 22.8, 30.2, 25.6];
    expect(call("RETURN_SPEED", maxima, 50, "output,speed")).toEqual(call("RETURN_SPEED", maxima, 50));
  });
});

describe("several outputs", () => {
  const stay = [1500, 0.08, 900, 0.1];

  test("stand side by side, and a wrong name fails its own column", () => {
    expect(call("CABLE_BETA", ...stay, "output", "β,betta,warnings")).toEqual([
      [beta(1500, 0.08, [900], [0.1]), failure(/output is "betta"/), ""],
    ]);
  });

  test("take a unit from their header, or one unit for those that it fits", () => {
    const [[speed, shape]] = call("RETURN_SPEED", [24.1, 27.5, 22.8, 30.2, 25.6], 50, "output", "speed,shape");
    const inKmh = [[expect.closeTo(3.6 * speed, 9), shape]];
    const ask = (...rest) => call("RETURN_SPEED", [24.1, 27.5, 22.8, 30.2, 25.6], 50, "output", ...rest);
    expect(ask("speed (km/h),shape")).toEqual(inKmh);
    expect(ask("speed,shape", "unit", "km/h")).toEqual(inKmh);
    expect(ask("speed,shape", "unit", "kN")[0][0]).toMatch(/unit is "kN"/);
  });

  test("a warning belongs to its own case, also where the cases share their work", () => {
    const [[first], [second]] = call(
      "PF_STORM",
      "forth",
      2,
      "terms",
      15,
      "deck_log_decrement",
      "5;0.05",
      "output",
      "warnings",
    );
    expect([first, second]).toEqual([expect.stringMatching(/deck_log_decrement/), ""]);
    const short = call("LIFETIME_RELIABILITY", [410, 455, 390, 520, 430], 900, "10;50", "output", "warnings");
    expect(short).toEqual([[expect.stringMatching(/maxima has 5 values/)], short[0]]);
  });
});

describe("loads with a row for each stay", () => {
  const each = [[beta(1500, 0.08, [600, 300], [0.05, 0.2])], [beta(1300, 0.08, [500, 350], [0.05, 0.2])]];

  test.each([
    ["1500;1300", "600,300;500,350", "0.05,0.2"],
    ["1500;1300", "600,300;500,350", "0.05,0.2;0.05,0.2"],
    ["1500;1300", "Stay,DC,LL,Total;1,600,300,900;2,500,350,850", "DC,LL;0.05,0.2"],
    ["R (MN);1.5;1.3", "Stay,DC (kN),LL (N);C1,600,300000;C2,500,350000;Total,1100,650000", "0.05,0.2"],
    ["1500;1300", "DC,Allowance,All;600,300,900;500,350,850", "0.05,0.2"],
    [";1500;1300", "DC,LL;600,300;500,350", "0.05,0.2"],
  ])("%s against %s", (resistance, loads, covs) => {
    expect(call("CABLE_BETA", resistance, 0.08, loads, covs)).toEqual(each);
  });

  test("a subtotal is left out, and a total that is no sum is refused", () => {
    const loads = "DC,DW,Total dead,LL;400,200,600,300;400,100,500,350";
    expect(call("CABLE_BETA", 1500, 0.08, loads, "0.05,0.1,0.2")).toEqual([
      [beta(1500, 0.08, [400, 200, 300], [0.05, 0.1, 0.2])],
      [beta(1500, 0.08, [400, 100, 350], [0.05, 0.1, 0.2])],
    ]);
    expect(call("CABLE_BETA", 1500, 0.08, "Total dead,LL,Wind;600,300,50;500,350,50", 0.1)[0][0]).toMatch(
      /"Total dead", which is not the sum/,
    );
  });

  test("a column of covs beside a square of loads has two readings", () => {
    expect(call("CABLE_BETA", "1500;1300", 0.08, "600,300;500,350", "0.05;0.2")[0][0]).toMatch(/load_covs is a column/);
  });

  test("as many resistances as loads in one column gives a warning", () => {
    expect(call("CABLE_BETA", "1500;1300", 0.08, "600;300", "0.05;0.2", "output", "warnings")[0][0]).toMatch(
      /sum of all loads/,
    );
    expect(call("CABLE_BETA", "1500,1300", 0.08, "600;300", "0.05;0.2", "output", "warnings")).toEqual([["", ""]]);
  });
});

describe("a block", () => {
  test.each([
    "Parameter,Unit,Value; sn_stress,kPa,71000; sn_slope,-,3",
    "sn_stress,kPa,71000; sn_slope,,3",
    "No.,Name,Symbol,Value,Unit; 1,sn_stress,Δσ,71000,kPa; 2,sn_slope,m,3,",
    "Name,Value (kPa),Source; sn_stress,71000,test report; sn_slope,3,assumed",
    "Name,sn_stress,sn_slope; Value,71000,3; Unit,kPa,-",
    "sn_stress,Δσc,71000,kPa; sn_slope,m,3,-",
    "sn_stress [kPa],71000; sn_slope,3",
  ])("is read from %s", (block) => {
    expect(call("SN_CYCLES", 100, block)).toEqual([[cycles(100)]]);
  });

  test("has its units under any header for them", () => {
    const block = "Name,Value,Source,Einheit; sn_stress,71000,test,kPa; sn_slope,3,assumed,-";
    expect(call("SN_CYCLES", 100, block)).toEqual([[cycles(100)]]);
  });

  test("a second block among the notes is refused", () => {
    expect(call("SN_CYCLES", 100, "sn_stress,71,,sn_cycles,1e7; sn_slope,3,,,")[0][0]).toMatch(
      /sn_cycles stands in column 4/,
    );
  });

  test("a value in the wrong column is refused", () => {
    expect(call("SN_CYCLES", 100, "sn_stress,71,; sn_slope,3,; sn_cycles,,1e7")[0][0]).toMatch(
      /sn_cycles has .* beside/,
    );
  });

  test.each([
    ["sn_stress,10,,ksi; sn_slope,3,,", /"ksi" among its notes/],
    ["Stresses in ksi,; sn_stress,10; sn_slope,3", /names the unit ksi/],
    ["sn_stress,71; sn_slope,3; repeats,5", /repeats is not an option of SN_CYCLES/],
  ])("%s gives a warning", (block, message) => {
    expect(call("SN_CYCLES", 100, block, "output", "warnings")[0][0]).toMatch(message);
  });

  test("a row named like a summary is refused, since it may be meant as an entry; a plain total is left out", () => {
    const cycles = (row) => call("SN_CYCLES", 71, `sn_stress,71; sn_slope,3; ${row}`)[0][0];
    expect(cycles("Max cycles,1e8")).toMatch(/^#VALUE!.*"Max cycles"/);
    // An S-N curve's stress is the range at 2e6 cycles.
    expect(cycles("Total,74")).toBeCloseTo(2e6, 3);
  });

  test.each(CATALOG.filter((declared) => blocksOf(declared).length > 0))(
    "of $name may hold what related functions read",
    (declared) => {
      const { blockNames } = signatureOf(declared);
      const related = CATALOG.filter((other) => blocksOf(other).some((block) => blocksOf(declared).includes(block)));
      const options = related.flatMap((other) =>
        Object.entries(other.options).filter(([, { kind }]) => kind !== "table"),
      );
      expect(options.map(([name]) => name).filter((name) => !blockNames.fields.has(name))).toEqual([]);
    },
  );
});

test.each([
  [["lower"], /"method", "lower"/],
  [["Lifetime PF"], /"output", "lifetime pf"/],
  [["mph"], /"unit", "mph"/],
  [["safety_factor", 3], /safety_factor is argument 2/],
])("%j gives the cure", (rest, message) => {
  expect(errorText("PF_STORM", "forth", 2, ...rest)).toMatch(message);
});

test("a review tells the inputs that vary from those that do not, and names each case", () => {
  const args = [100, CURVE, "detail,sn_stress; weld,80; bolt,-1"].map(cellsOf);
  const { commonInputs, cases } = review("SN_CYCLES", args);
  expect(commonInputs.map(({ name }) => name)).toEqual(expect.arrayContaining(["range", "sn_slope"]));
  expect(cases).toMatchObject([
    { label: "weld", inputs: [{ name: "sn_stress", shown: 80, unit: "MPa" }], error: undefined },
    { label: "bolt", error: { code: "#VALUE!" } },
  ]);
});
