import { each, number, tableOutput, valueOutput } from "../../cells";
import type { OutputRows } from "../../cells/output";
import { lazy } from "../../core/lazy";
import { Buffeting } from "../../core/storm/buffeting";
import { gustFactor, type Section } from "../../core/storm/section";
import { type Call, declareFunction } from "../declare";
import { bridgeBlock, readBridge, readDrag, readExposure, WIND_SPEED } from "./bridge";
import { checkMeanMoment, checkTerms, readSection, refined, responseCost, sectionOf } from "./section";

const SPAN_STEPS = 40;
/** Frequencies on each flank of a resonance: enough for trapezoids to give the variance within 1%. */
const SPECTRUM_STEPS = 32;

/** `load` is the mean wind load per length of deck. */
function spanRows(buffeting: Buffeting, speed: number, load: number): OutputRows {
  const { structure } = buffeting;
  const gauges = Array.from({ length: SPAN_STEPS / 2 }, (_, i) => (i + 1) / SPAN_STEPS).flatMap((position) => [
    structure.momentAt(position),
    structure.displacementAt(position),
  ]);
  const readings = buffeting
    .fluctuations(gauges, [speed])
    .flatMap(({ sigma }, i) => [load * buffeting.mean(gauges[i]), load * sigma]);
  return Array.from({ length: SPAN_STEPS + 1 }, (_, i) => {
    const fromTower = Math.min(i, SPAN_STEPS - i);
    return [i / SPAN_STEPS, ...(fromTower === 0 ? [0, 0, 0, 0] : readings.slice(4 * fromTower - 4, 4 * fromTower))];
  });
}

/** The spectrum per hertz of the moment times `scale`, up to twice the highest natural frequency. */
function spectrumRows({ buffeting, gauge }: Section, speed: number, scale: number): OutputRows {
  const { omegas, densities } = buffeting.spectrumTable(gauge, speed, SPECTRUM_STEPS);
  return Array.from(omegas.subarray(1, 1 - SPECTRUM_STEPS), (omega, i) => [
    omega / (2 * Math.PI),
    2 * Math.PI * scale * scale * densities[i + 1],
  ]);
}

function checkResponse(section: Section, speed: number, call: Call): void {
  checkMeanMoment(section, call);
  const [[given], [finer]] = [section.gustiness([speed]), refined(section).gustiness([speed])];
  const { bridge } = section.buffeting;
  checkTerms(bridge, "the moment's σ over its mean", finer.intensity / given.intensity, 0.02, call);
  checkTerms(bridge, "the crossing rate", finer.omega / given.omega, 0.1, call);
}

export const buffetingResponseFunction = declareFunction({
  name: "BUFFETING_RESPONSE",
  family: "Storms",
  summary: "Lateral response of a suspension bridge's deck to gusty wind: gust factor, moments and displacements.",
  methodPage: "storms",
  arguments: {
    bridge: bridgeBlock,
    speed: each(
      number({
        about: "Mean wind speed at deck height.",
        ...WIND_SPEED,
        synonyms: ["wind speed", "mean speed", "mean wind speed"],
        usual: { max: 150 },
      }),
    ),
  },
  options: {
    duration: number({
      about: "The time within which the gust factor's peak comes.",
      quantity: "time",
      above: 0,
      default: 600,
    }),
  },
  outputs: {
    "gust factor": valueOutput("The expected peak moment over the mean moment."),
    "mean moment": valueOutput("Mean bending moment; needs drag_area.", "moment"),
    "sigma moment": valueOutput("Standard deviation of the moment; needs drag_area.", "moment"),
    "crossing rate": valueOutput("How often the moment rises through its mean.", "frequency"),
    "mean displacement": valueOutput("Mean displacement of the deck; needs drag_area.", "length"),
    "sigma displacement": valueOutput("Standard deviation of the displacement; needs drag_area.", "length"),
    position: valueOutput("The section that the results are for, as a share of the span."),
    span: tableOutput("The response along the span; needs drag_area.", {
      position: "number",
      "mean moment": "moment",
      "sigma moment": "moment",
      "mean displacement": "length",
      "sigma displacement": "length",
    }),
    spectrum: tableOutput("One-sided spectrum of the moment; needs drag_area.", {
      frequency: "frequency",
      psd: "moment spectrum",
    }),
    "relative spectrum": tableOutput("The spectrum of the moment over its mean, per Hz; needs no drag_area.", {
      frequency: "frequency",
      "relative psd": "time",
    }),
  },
  example: {
    arguments: ["forth", 30],
    expected: {
      value: 3.4725,
      relativeTolerance: 1e-3,
      source: "An independent SciPy program, test/reference/storms.py",
    },
  },
  cost: ({ bridge }) => responseCost(bridge.terms),
  compute(inputs, call) {
    const { bridge, speed } = inputs;
    const section = lazy(() => call.once("section", () => sectionOf(readSection(bridge, call), call)));
    const gustiness = lazy(() => section().gustiness([speed])[0]);
    const load = (): number => 0.5 * readDrag(bridge, "a moment or a displacement") * speed * speed;
    const displacement = lazy(() => section().buffeting.structure.displacementAt(section().position));
    call.method("Davenport's gust spectrum on the coupled deck and cables (Konishi et al. 1968)");
    if (call.explaining) checkResponse(section(), speed, call);
    return {
      "gust factor": () => gustFactor(gustiness(), inputs.duration),
      "mean moment": () => load() * section().mean,
      "sigma moment": () => load() * Math.abs(section().mean) * gustiness().intensity,
      "crossing rate": () => gustiness().omega / (2 * Math.PI),
      "mean displacement": () => load() * section().buffeting.mean(displacement()),
      "sigma displacement": () => load() * section().buffeting.fluctuations([displacement()], [speed])[0].sigma,
      position: () => section().position,
      span: () => spanRows(new Buffeting(readBridge(bridge), readExposure(bridge)), speed, load()),
      spectrum: () => spectrumRows(section(), speed, load()),
      "relative spectrum": () => spectrumRows(section(), speed, 1 / section().mean),
    };
  },
});
