import { block, tableOutput, valueOutput } from "../../cells";
import { InputError, showNumber } from "../../core/errors";
import {
  amplitudeByApproach1,
  amplitudeByApproach2,
  criticalSpeed,
  lockInBand,
  type Member,
  MODE_FACTORS,
  rareWindFactor,
  reynoldsNumber,
  SECTIONS,
  type SectionShape,
  scrutonNumber,
} from "../../core/vortex/annex-e";
import { sharedNames } from "../deck/shared-names";
import { type Call, declareFunction } from "../declare";
import { type MemberEntries, memberEntries, readMember, shapeFor, vortexOptions } from "./member";

const memberBlock = block({
  about: "A slender member in its first mode: its size, mass, damping, supports and cross-section.",
  entries: memberEntries,
  ...sharedNames("member"),
});

function approach1(given: MemberEntries, member: Member, call: Call): number {
  const { support, design_speed: designSpeed } = given;
  const basicCoefficient =
    given.lateral_coefficient ??
    SECTIONS[shapeFor(given, "lateral_coefficient")].lateralCoefficient(reynoldsNumber(member));
  const reduction = designSpeed === undefined ? 1 : rareWindFactor(member, designSpeed);
  const modeFactor = given.mode_factor ?? MODE_FACTORS[support];
  call.note(`The lateral coefficient is ${showNumber(basicCoefficient, 3)}, and the mode factor ${modeFactor}.`);
  if (reduction < 1) {
    call.note(
      `The critical speed is near or above design_speed, so the lateral coefficient is multiplied by ${showNumber(reduction, 3)}.`,
    );
  }
  call.warn("Approach 1 can be several times too low: it missed the rare large vibrations of measured chimneys.");
  return amplitudeByApproach1(member, support, modeFactor, reduction * basicCoefficient);
}

function shapeForApproach2({ section, support }: MemberEntries): SectionShape {
  if (support !== "cantilever") {
    throw new InputError(`support is "${support}", but approach 2 is for a cantilever only. Use approach 1.`);
  }
  if (section) return section;
  throw new InputError('section is missing; approach 2 needs "circle" or "square". For another shape, use approach 1.');
}

function approach2(member: Member, shape: SectionShape, call: Call): number {
  const ignored = ["lateral_coefficient", "mode_factor", "design_speed"].filter(
    (name) => call.origin(name) === "block",
  );
  if (ignored.length > 0) call.note(`Approach 2 does not use ${ignored.join(", ")}.`);
  return amplitudeByApproach2(member, shape);
}

export const vortexResponseFunction = declareFunction({
  name: "VORTEX_RESPONSE",
  family: "Decks in wind",
  summary: "Amplitude of a hanger, mast or other slender member in vortex shedding, by Eurocode EN 1991-1-4, Annex E.",
  methodPage: "vortex",
  arguments: { member: memberBlock },
  options: vortexOptions,
  outputs: {
    amplitude: valueOutput("The amplitude, from zero to peak, where the mode is largest.", "length"),
    "critical speed": valueOutput("The wind speed at which vortices are shed at the natural frequency.", "speed"),
    scruton: valueOutput("The Eurocode's Scruton number, 2δm/(ρb²)."),
    response: tableOutput("The amplitude against wind speed, for VORTEX_DAMAGE.", {
      speed: "speed",
      amplitude: "length",
    }),
  },
  example: {
    arguments: [
      [
        ["depth", 1.58],
        ["length", 60],
        ["natural_frequency", 0.5],
        ["mass", 233],
        ["log_decrement", 0.015],
        ["section", "circle"],
        ["support", "cantilever"],
      ],
    ],
    expected: { value: 0.388269, relativeTolerance: 1e-6, source: "SciPy, in test/reference/vortex.py" },
  },
  cost: () => 0.01,
  compute(inputs, call) {
    const { member: given, approach } = inputs;
    call.method(`EN 1991-1-4, Annex E, approach ${approach}`);
    const shape = approach === 2 ? shapeForApproach2(given) : undefined;
    const member = readMember(given);
    const amplitude = shape ? approach2(member, shape, call) : approach1(given, member, call);
    const speed = criticalSpeed(member);
    const bandwidth = inputs.bandwidth ?? (shape ? 0.15 : 0.3);
    if (call.explaining) {
      call.note(
        `The Strouhal number is ${member.strouhal}, and the Reynolds number at the critical speed ${showNumber(reynoldsNumber(member), 3)}.`,
      );
      call.note("The amplitude is a screening figure for the first mode. Higher modes and galloping are not covered.");
    }
    if (amplitude > member.depth) {
      call.warn(
        `The amplitude is ${showNumber(amplitude / member.depth, 3)} times the depth. Vortex shedding limits itself near one depth, so check the mass and the damping.`,
      );
    }
    if (member.length < member.depth) call.warn("length is less than depth, but Annex E is for slender members.");
    return {
      amplitude: () => amplitude,
      "critical speed": () => speed,
      scruton: () => scrutonNumber(member),
      response: () => lockInBand(speed, amplitude, bandwidth),
    };
  },
});
