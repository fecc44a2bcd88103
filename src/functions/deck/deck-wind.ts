import { direction, number, optional, type ValuesOf } from "../../cells";
import type { Sector } from "../../core/climate/sector";
import { InputError, showNumber } from "../../core/errors";
import { directionsOption, pickSectors } from "../climate/sectors-table";
import type { Call } from "../declare";
import { sectorsAcrossDeck } from "./bearing";

const height = { quantity: "length", above: 0, usual: { min: 1, max: 1000 } } as const;

/** The options that choose the sectors and carry their speeds to the deck. */
export const windOptions = {
  directions: directionsOption,
  bearing: optional(
    direction({
      about: "Direction of the deck's axis, from north. In place of directions, it counts the winds across the deck.",
      synonyms: ["deck bearing", "bridge bearing", "bridge axis", "azimuth"],
    }),
  ),
  spread: number({
    about: "With bearing: the winds within this angle of either normal to the deck are counted.",
    quantity: "angle",
    above: 0,
    max: 90,
    default: 30,
    usual: { min: 2 },
  }),
  sector_width: optional(
    number({
      about: "With bearing: the angle that each sector covers.",
      quantity: "angle",
      above: 0,
      max: 360,
      usual: { min: 0.5 },
    }),
    "from the spacing of the sectors",
  ),
  wind_height: optional(
    number({
      ...height,
      about: "Height of the speeds in sectors.",
      synonyms: ["anemometer height", "measurement height", "mast height"],
    }),
    "the deck's",
  ),
  deck_height: optional(number({ ...height, about: "Height of the deck; goes with wind_height." })),
  profile_exponent: number({
    about: "Exponent of the wind's power law with height.",
    min: 0,
    max: 1,
    default: 1 / 7,
    usual: { min: 0.03, max: 0.5 },
    synonyms: ["power law exponent", "shear exponent"],
  }),
  speed_factor: number({
    about: "Factor on every sector's c.",
    above: 0,
    max: 100,
    default: 1,
    usual: { min: 0.2, max: 4 },
  }),
};

export type WindOptions = ValuesOf<typeof windOptions>;

function heightFactor(options: WindOptions, call: Call): number {
  const { wind_height: windHeight } = options;
  if (windHeight === undefined && call.origin("deck_height") === "default") {
    call.note("The speeds in sectors are taken to be at deck height.");
    return 1;
  }
  const { deck_height: deckHeight } = options;
  if (windHeight === undefined || deckHeight === undefined) {
    const missing = windHeight === undefined ? "wind_height" : "deck_height";
    throw new InputError(
      `${missing} is missing. Give both wind_height and deck_height to scale the speeds, or neither.`,
    );
  }
  const factor = (deckHeight / windHeight) ** options.profile_exponent;
  call.note(
    `Speeds at a height of ${showNumber(windHeight, 4)} m are scaled by ${showNumber(factor, 4)} to the deck at ${showNumber(deckHeight, 4)} m.`,
  );
  return factor;
}

/** The sectors that `directions` or `bearing` picks. If one is in the block and one in the formula, the formula wins. */
function countedSectors(sectors: readonly Sector[], options: WindOptions, call: Call): readonly Sector[] {
  const [listOrigin, bearingOrigin] = [call.origin("directions"), call.origin("bearing")];
  if (bearingOrigin === "default") {
    const stray = ["spread", "sector_width"].find((name) => call.origin(name) !== "default");
    if (stray)
      throw new InputError(`${stray} is given, but bearing is missing. Give the direction of the deck's axis.`);
    return pickSectors(sectors, options.directions);
  }
  if (listOrigin === bearingOrigin) {
    throw new InputError("directions and bearing are both given, and each picks the sectors. Keep one.");
  }
  if (listOrigin === "pair") call.note("directions in the formula replaces the block's bearing.");
  else if (listOrigin === "block") call.note("bearing in the formula replaces the block's directions.");
  const bearing = listOrigin === "pair" ? undefined : options.bearing;
  if (bearing === undefined) return pickSectors(sectors, options.directions);
  return sectorsAcrossDeck(sectors, { bearing, spread: options.spread, width: options.sector_width }, call);
}

/** The sectors that count, with speeds at the deck. */
export function sectorsAtDeck(sectors: readonly Sector[], options: WindOptions, call: Call): Sector[] {
  const factor = heightFactor(options, call) * options.speed_factor;
  const picked = countedSectors(sectors, options, call);
  call.note("A parent Weibull distribution leaves typhoons out; speed_factor can allow for them.");
  if (picked.every(({ share }) => share === 0)) call.warn("No wind is counted: the sectors' shares sum to 0.");
  return picked.map(({ direction, share, c, k }) => ({ direction, share, c: c * factor, k }));
}
