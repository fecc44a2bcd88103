// The options of the two limit states, shared by the checks of one stay and of a whole bridge.
import { type CellField, choice, number, optional, type ValuesOf } from "../../cells";
import { InputError } from "../../core/errors";
import { BRIDGE_TYPES, type BridgeType, type ByLoad, LOAD_FACTORS, type Load } from "../../core/stays/combination";

export const bridgeType = choice(BRIDGE_TYPES, {
  about: "The kind of bridge, which picks the load combination.",
  default: "cable-stayed",
});

export const gamma = number({
  about: "Safety factor on the stress range in fatigue.",
  synonyms: ["γ"],
  above: 0,
  usual: { min: 0.8, max: 3 },
  default: 1.2,
});

export const resistanceFactor = number({
  about: "Factor on the resistance at the ultimate limit state; for a partial factor γ, give 1/γ.",
  synonyms: ["φ", "phi"],
  above: 0,
  max: 1,
  usual: { min: 0.3 },
  default: 1,
});

export const LOAD_MEANINGS: Readonly<Record<Load, string>> = {
  DC: "the weight of the structure",
  DW: "the weight of surfacing and utilities",
  PS: "the tensioning of the stays",
  PI: "the prestress of the girder",
  LL: "live load",
  IM: "the dynamic allowance on live load",
  CLDF: "the sudden loss of other stays",
};

function loadFactor(load: Load): CellField<number | undefined> {
  const field = { about: `Load factor on ${load}, ${LOAD_MEANINGS[load]}.`, above: 0, usual: { min: 0.1, max: 3 } };
  const [stayed, extradosed] = BRIDGE_TYPES.map((type) => LOAD_FACTORS[type][load]);
  return stayed === extradosed
    ? number({ ...field, default: stayed })
    : optional(number(field), `${stayed ?? "none"} if cable-stayed, ${extradosed} if extradosed`);
}

export const ultimateOptions = {
  dc_factor: loadFactor("DC"),
  dw_factor: loadFactor("DW"),
  ps_factor: loadFactor("PS"),
  pi_factor: loadFactor("PI"),
  ll_factor: loadFactor("LL"),
  im_factor: loadFactor("IM"),
  cldf_factor: loadFactor("CLDF"),
  importance: number({
    about: "Structural importance factor, which multiplies the DCR.",
    synonyms: ["importance factor"],
    above: 0,
    usual: { min: 0.7, max: 1.5 },
    default: 1,
  }),
};

/** The factors on the loads that act. */
export function readLoadFactors(
  inputs: ValuesOf<typeof ultimateOptions>,
  type: BridgeType,
  acting: readonly Load[],
): Partial<ByLoad> {
  const factorOn = (load: Load): number => {
    const factor = inputs[`${load.toLowerCase() as Lowercase<Load>}_factor`] ?? LOAD_FACTORS[type][load];
    if (factor !== undefined) return factor;
    throw new InputError(
      `${load}, ${LOAD_MEANINGS[load]}, is not 0, but the cable-stayed combination has no ${load}. Set bridge_type to "extradosed", or give pi_factor.`,
    );
  };
  return Object.fromEntries(acting.map((load) => [load, factorOn(load)]));
}

export function combinationName(type: BridgeType): string {
  return `Ali and Saleem 2020, Eqs. 6 and ${type === "cable-stayed" ? 7 : 8}`;
}
