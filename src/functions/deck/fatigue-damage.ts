import { buffetingVibrations, vortexVibrations } from "../../core/deck/damage";
import { sectorsTable } from "../climate/sectors-table";
import { declareFunction } from "../declare";
import { damageCost, damageGetters, damageOptions, damageOutputs, damageRate, readDetail } from "./damage-outputs";
import { deckBlock, extendOption } from "./deck-inputs";
import { EXAMPLE_DECK, EXAMPLE_SOURCE } from "./example-deck";
import { type DeckInWind, readDeckInWind } from "./exposures";
import { responseTable } from "./response-table";
import {
  dependsOnExtension,
  endsInLockIn,
  rmsAssumption,
  shortTableMessages,
  warnOfOpenLockIn,
  withoutExtension,
} from "./response-warnings";

export const vortexDamageFunction = declareFunction({
  name: "VORTEX_DAMAGE",
  family: "Decks in wind",
  summary: "Fatigue damage that vortex-induced vibration does to a deck over its life; 1 is failure.",
  methodPage: "decks",
  arguments: { response: responseTable("vortex"), sectors: sectorsTable, deck: deckBlock },
  options: damageOptions,
  outputs: damageOutputs,
  example: { arguments: EXAMPLE_DECK, expected: { value: 0.396528, relativeTolerance: 1e-5, source: EXAMPLE_SOURCE } },
  cost: (inputs, output) => damageCost(inputs, output, 0.003),
  compute(inputs, call) {
    call.method("Miner's rule over each sector's Weibull distribution (Matsumoto et al. 1989, Eqs. 11–15)");
    const deck = readDeckInWind(inputs, false, call);
    if (call.explaining) {
      warnOfOpenLockIn(deck, call);
      // A table that covers lock-in and then stops is the usual case, and needs only a note.
      const tell = endsInLockIn(deck) ? "warn" : "note";
      for (const message of shortTableMessages(deck, 1, "the amplitude is taken as 0")) call[tell](message);
    }
    return damageGetters(inputs, deck, vortexVibrations, readDetail(inputs, call), call);
  },
});

export const buffetingDamageFunction = declareFunction({
  name: "BUFFETING_DAMAGE",
  family: "Decks in wind",
  summary: "Fatigue damage that buffeting by gusts does to a deck over its life; 1 is failure.",
  methodPage: "decks",
  arguments: { response: responseTable("buffeting"), sectors: sectorsTable, deck: deckBlock },
  options: { ...damageOptions, extend: extendOption },
  outputs: damageOutputs,
  example: {
    arguments: EXAMPLE_DECK,
    expected: { value: 3.97531e-10, relativeTolerance: 1e-5, source: EXAMPLE_SOURCE },
  },
  cost: (inputs, output) => damageCost(inputs, output, 0.04),
  compute(inputs, call) {
    call.method("Miner's rule over Rayleigh amplitudes and Weibull speeds (Matsumoto et al. 1989, Eqs. 16–20 and 25)");
    const { extend } = inputs;
    const deck = readDeckInWind(inputs, extend, call);
    const detail = readDetail(inputs, call);
    const messages = call.explaining ? shortTableMessages(deck, inputs.deck.life, rmsAssumption(extend)) : [];
    if (messages.length > 0) {
      const rateOf = (part: DeckInWind): number => damageRate(part, buffetingVibrations, detail);
      const matters = !extend || dependsOnExtension(rateOf(deck), rateOf(withoutExtension(deck)));
      for (const message of messages) call[matters ? "warn" : "note"](message);
    }
    if (deck.modeLabels.length > 1)
      call.note('The modes act together, so the rows of "by mode" do not sum to the whole.');
    return damageGetters(inputs, deck, buffetingVibrations, detail, call);
  },
});
