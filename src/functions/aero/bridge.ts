import { Deck } from "../../core/aero/deck";
import { type Stability, searchStability } from "../../core/aero/stability";
import { AeroelasticSystem } from "../../core/aero/system";
import type { Call } from "../declare";
import { type ReadDerivatives, readDerivatives } from "./read-derivatives";
import { readModeLabels, readModes, readShapes } from "./read-modes";
import type { Section } from "./section";
import type { GivenDerivatives, ModeRows, ShapeRows } from "./tables";

export interface BridgeInputs {
  readonly modes: ModeRows;
  readonly section: Section;
  readonly shapes: ShapeRows | undefined;
  readonly derivatives: GivenDerivatives;
}

/** What FLUTTER_SPEED and DECK_BUFFETING both make of their inputs. */
export interface Bridge {
  readonly labels: readonly string[];
  readonly system: AeroelasticSystem;
  readonly derivatives: ReadDerivatives;
  stabilityUpTo(speed: number): Stability;
}

export function readBridge(inputs: BridgeInputs, needsLength: boolean, call: Call): Bridge {
  const { section } = inputs;
  const labels = readModeLabels(inputs.modes);
  const { shapes, data } = readShapes(inputs.modes, inputs.shapes, section, needsLength, call);
  const deck = new Deck(readModes(inputs.modes, shapes, section, call), shapes, section.width);
  const derivatives = readDerivatives(inputs.derivatives, deck, section, call);
  const system = new AeroelasticSystem(deck, section.air_density, derivatives.set);
  const searches = new Map<number, Stability>();
  return {
    labels,
    system,
    derivatives,
    stabilityUpTo(speed) {
      const key = [speed, deck.modes, data, shapes.to, deck.width, system.airDensity, derivatives.set];
      const stability = searches.get(speed) ?? call.cached("flutter", key, () => searchStability(system, speed));
      searches.set(speed, stability);
      return stability;
    },
  };
}
