import { Buffeting, type SpectralMoment } from "../../core/aero/buffeting";
import { criticalMotion } from "../../core/aero/critical-motion";
import { meanResponse } from "../../core/aero/mean-response";
import { dot, MOTIONS } from "../../core/aero/shapes";
import type { Stability } from "../../core/aero/stability";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { listBriefly } from "../climate/list-briefly";
import type { Call } from "../declare";
import type { Bridge, BridgeInputs } from "./bridge";
import { readGust, staticCoefficients } from "./section";

export interface ResponseInputs extends BridgeInputs {
  readonly speed: number;
  readonly position: number | undefined;
  readonly min_frequency: number;
  readonly max_frequency: number | undefined;
}

/** max_frequency by default, over the highest natural frequency. */
const FREQUENCY_REACH = 5;
/** The critical speed is found to better than this share, so a speed this close to it counts as at it. */
const AT_CRITICAL = 1e-7;

/** Searching only as far as needed saves most of the time. Rounding that limit up lets many speeds share a search. */
function stabilityBelow(bridge: Bridge, speed: number): Stability {
  const limit = 25 * Math.SQRT2 ** Math.max(0, Math.ceil(2 * Math.log2((1.001 * speed) / 25)));
  const stability = bridge.stabilityUpTo(limit);
  const { critical } = stability;
  if (!critical || speed < (1 - AT_CRITICAL) * critical.speed) return stability;
  const { kind } = criticalMotion(bridge.system, critical);
  throw new NoAnswerError(
    `speed is ${showNumber(speed)} m/s, at or above the critical speed of ${showNumber(critical.speed)} m/s (${kind}, with ${bridge.derivatives.description}). The deck has no steady response there.`,
  );
}

/** The response of one case of DECK_BUFFETING. Each part reads its inputs when it is first needed. */
export class DeckResponse {
  private readonly stability: Stability;

  constructor(
    private readonly bridge: Bridge,
    private readonly inputs: ResponseInputs,
    private readonly call: Call,
  ) {
    this.stability = stabilityBelow(bridge, inputs.speed);
  }

  readonly buffeting = lazy((): Buffeting => {
    const { section } = this.inputs;
    return new Buffeting(this.bridge.system, this.stability, staticCoefficients(section), {
      ...this.frequencyBand(),
      admittance: section.admittance,
      gust: (component) => readGust(section, component),
    });
  });

  private readonly meanCoordinates = lazy(() =>
    meanResponse(this.bridge.system, staticCoefficients(this.inputs.section), this.inputs.speed),
  );

  private readonly position = lazy((): number => {
    const { from, to } = this.bridge.system.deck.shapes;
    const position = this.inputs.position ?? (from + to) / 2;
    // A position in other units may miss the end of the deck by rounding.
    const slack = 1e-9 * (to - from);
    if (position < from - slack || position > to + slack) {
      throw new InputError(
        `position is ${showNumber(position)} m; it must be on the deck, from ${showNumber(from)} to ${showNumber(to)} m.`,
      );
    }
    this.call.note(`Displacements and the acceleration are at the position ${showNumber(position)} m.`);
    return Math.min(to, Math.max(from, position));
  });

  get hasStresses(): boolean {
    return this.inputs.modes.rows.some((row) => row.stress_per_amplitude !== undefined);
  }

  readonly stressGauge = lazy((): Float64Array => {
    if (!this.hasStresses) {
      throw new InputError("modes has no values of stress_per_amplitude, which stresses and their crossing rate need.");
    }
    return this.bridge.system.deck.gauge((mode) => this.inputs.modes.rows[mode].stress_per_amplitude ?? 0);
  });

  motionGauge(motion: number): Float64Array {
    return this.bridge.system.deck.motionGauge(motion, this.position());
  }

  mean(gauge: Float64Array): number {
    return dot(gauge, this.meanCoordinates());
  }

  /** √∫f^power·S df of each. */
  rootMoments(wanted: readonly SpectralMoment[], speed = this.inputs.speed): number[] {
    return Array.from(this.buffeting().moments(speed, wanted), Math.sqrt);
  }

  /** The rms of the stress and its crossing rate, then the rms of each of `others`. */
  stress(speed = this.inputs.speed, others: readonly Float64Array[] = []): number[] {
    const gauge = this.stressGauge();
    const wanted = [{ gauge, power: 0 }, { gauge, power: 2 }, ...others.map((other) => ({ gauge: other, power: 0 }))];
    const [rms, second, ...rest] = this.rootMoments(wanted, speed);
    return [rms, rms > 0 ? second / rms : 0, ...rest];
  }

  /** A result of 0 at midspan is easily taken for the response of the deck. */
  warnOfNodes(): void {
    const { deck } = this.bridge.system;
    const still = MOTIONS.filter(
      (_, motion) => deck.moves(motion) && this.motionGauge(motion).every((value) => value === 0),
    );
    if (still.length > 0 && this.inputs.position === undefined) {
      this.call.warn(
        `No mode has ${still.join(" or ")} motion at the middle of the deck, so that result is 0. Give a position.`,
      );
    }
  }

  private frequencyBand(): { minFrequency: number; maxFrequency: number } {
    const { rows } = this.inputs.modes;
    const minFrequency = this.inputs.min_frequency;
    const maxFrequency =
      this.inputs.max_frequency ?? FREQUENCY_REACH * Math.max(...rows.map((row) => row.natural_frequency));
    if (minFrequency >= maxFrequency) {
      throw new InputError(
        `min_frequency is ${showNumber(minFrequency)} Hz; it must be below max_frequency, ${showNumber(maxFrequency)} Hz.`,
      );
    }
    const outside = rows.filter(({ natural_frequency: f }) => f < minFrequency || f > maxFrequency);
    if (outside.length > 0) {
      this.call.warn(
        `min_frequency and max_frequency leave out the resonance of mode ${listBriefly(outside.map(({ mode }) => mode))}.`,
      );
    }
    return { minFrequency, maxFrequency };
  }
}
