import { each, number, optional, tableOutput, valueOutput } from "../../cells";
import type { TableOutput, TableValue } from "../../cells/output";
import type { Deck } from "../../core/aero/deck";
import { LATERAL, MOTIONS, TORSION, VERTICAL } from "../../core/aero/shapes";
import { lazy } from "../../core/lazy";
import { declareFunction } from "../declare";
import { readBridge } from "./bridge";
import { integrationCost, searchCost } from "./cost";
import { EXAMPLE_GUSTS, EXAMPLE_MODES, EXAMPLE_SECTION } from "./example-bridge";
import { evenPositions } from "./input-tables";
import { DeckResponse } from "./response";
import { requireMainCoefficients, sectionBlock } from "./section";
import { derivativesOption, MAX_SPEED, modesTable, shapesTable, steps, tableSpeeds } from "./tables";

const responseOutput = tableOutput(
  "The response up to speed, for BUFFETING_DAMAGE and PF_WIND. The last two columns need stress_per_amplitude.",
  { speed: "speed", amplitude: "length", rms: "length", rms_stress: "stress", crossing_rate: "frequency" },
);

const spectrumOutput = tableOutput(
  "One-sided spectra of the response, for SPECTRAL_DAMAGE too. The last column needs stress_per_amplitude.",
  {
    frequency: "frequency",
    lateral: "displacement spectrum",
    vertical: "displacement spectrum",
    torsion: "rotation spectrum",
    "stress psd": "stress spectrum",
  },
);

/** Leaves out the last columns, where the rows lack them. */
function tableOf({ columns }: TableOutput, rows: readonly number[][]): TableValue {
  return { columns: columns.slice(0, rows[0].length), rows };
}

function responseRows(response: DeckResponse, topSpeed: number, count: number): number[][] {
  const gauge = response.motionGauge(VERTICAL);
  return tableSpeeds(topSpeed, count).map((speed) => {
    if (!response.hasStresses) return [speed, 0, ...response.rootMoments([{ gauge, power: 0 }], speed)];
    const [stress, crossingRate, rms] = response.stress(speed, [gauge]);
    return [speed, 0, rms, stress, crossingRate];
  });
}

function rowsAlongDeck(response: DeckResponse, deck: Deck, count: number): number[][] {
  const positions = evenPositions(deck.shapes, count);
  const gauges = positions.flatMap((position) => MOTIONS.map((_, motion) => deck.motionGauge(motion, position)));
  const rms = response.rootMoments(gauges.map((gauge) => ({ gauge, power: 0 })));
  const means = gauges.map((gauge) => response.mean(gauge));
  return positions.map((position, i) => [position, ...rms.slice(3 * i, 3 * i + 3), ...means.slice(3 * i, 3 * i + 3)]);
}

function spectrumRows(response: DeckResponse, speed: number): number[][] {
  const gauges = MOTIONS.map((_, motion) => response.motionGauge(motion));
  if (response.hasStresses) gauges.push(response.stressGauge());
  const buffeting = response.buffeting();
  return buffeting
    .tableFrequencies(speed)
    .map((frequency) => [frequency, ...buffeting.densities(speed, frequency, gauges)]);
}

export const deckBuffetingFunction = declareFunction({
  name: "DECK_BUFFETING",
  family: "Flutter and buffeting",
  summary: "Response of a bridge deck to gusty wind, from its modes: displacements, acceleration and stress.",
  methodPage: "buffeting",
  arguments: {
    modes: modesTable,
    section: sectionBlock,
    speed: each(
      number({
        about: "Mean wind speed at the deck, normal to it.",
        quantity: "speed",
        min: 0,
        max: MAX_SPEED,
        usual: { max: 150 },
        synonyms: ["wind speed", "mean wind speed", "mean speed", "U"],
      }),
    ),
  },
  options: {
    shapes: shapesTable,
    derivatives: derivativesOption,
    position: optional(
      number({ about: "Where on the deck the displacements and the acceleration are wanted.", quantity: "length" }),
      "the middle of the deck",
    ),
    min_frequency: number({ about: "The lowest frequency that counts.", quantity: "frequency", min: 0, default: 0 }),
    max_frequency: optional(
      number({ about: "The highest frequency that counts.", quantity: "frequency", above: 0, max: 1e6 }),
      "5 times the highest natural frequency",
    ),
    steps: { ...steps, about: "How many speeds the table response has, and how many steps the table along deck." },
  },
  outputs: {
    "rms vertical": valueOutput("Standard deviation of the vertical displacement.", "length"),
    "rms lateral": valueOutput("Standard deviation of the lateral displacement.", "length"),
    "rms torsion": valueOutput("Standard deviation of the rotation.", "rotation"),
    "rms acceleration": valueOutput("Standard deviation of the vertical acceleration.", "acceleration"),
    "rms stress": valueOutput("Standard deviation of the stress; needs stress_per_amplitude.", "stress"),
    "crossing rate": valueOutput(
      "How often the stress rises through its mean; needs stress_per_amplitude.",
      "frequency",
    ),
    "mean vertical": valueOutput("Mean displacement, positive up.", "length"),
    "mean lateral": valueOutput("Mean displacement, positive downwind.", "length"),
    "mean torsion": valueOutput("Mean rotation, positive nose-up.", "rotation"),
    "mean stress": valueOutput("Mean stress from the wind; needs stress_per_amplitude.", "stress"),
    response: responseOutput,
    "along deck": tableOutput("The response from one end of the deck to the other.", {
      position: "length",
      "rms lateral": "length",
      "rms vertical": "length",
      "rms torsion": "rotation",
      "mean lateral": "length",
      "mean vertical": "length",
      "mean torsion": "rotation",
    }),
    spectrum: spectrumOutput,
  },
  example: {
    arguments: [EXAMPLE_MODES, [...EXAMPLE_SECTION, ...EXAMPLE_GUSTS], 45, "derivatives", "flat plate"],
    expected: {
      value: 1.3404,
      relativeTolerance: 0.04,
      source: "IABSE Task Group 3.1, benchmark step 1.1a, as quoted in the tests of the program wawi",
    },
  },
  cost(inputs, output) {
    const search = searchCost(inputs);
    if (output === "response") return search + inputs.steps * integrationCost(inputs, 2);
    if (output === "along deck") return search + integrationCost(inputs, 3 * inputs.steps);
    return output.startsWith("mean") ? search : search + integrationCost(inputs, output === "spectrum" ? 8 : 1);
  },
  compute(inputs, call) {
    const { speed } = inputs;
    requireMainCoefficients(inputs.section, "DECK_BUFFETING");
    const bridge = call.once("bridge", () => readBridge(inputs, true, call));
    call.method(`Coupled multimode buffeting in the frequency domain, with ${bridge.derivatives.description}`);
    const response = new DeckResponse(bridge, inputs, call);
    if (call.explaining) response.warnOfNodes();
    const rms = (motion: number, power = 0): number =>
      response.rootMoments([{ gauge: response.motionGauge(motion), power }])[0];
    const mean = (motion: number): number => response.mean(response.motionGauge(motion));
    const stress = lazy(() => response.stress());
    return {
      "rms vertical": () => rms(VERTICAL),
      "rms lateral": () => rms(LATERAL),
      "rms torsion": () => rms(TORSION),
      "rms acceleration": () => (2 * Math.PI) ** 2 * rms(VERTICAL, 4),
      "rms stress": () => stress()[0],
      "crossing rate": () => stress()[1],
      "mean vertical": () => mean(VERTICAL),
      "mean lateral": () => mean(LATERAL),
      "mean torsion": () => mean(TORSION),
      "mean stress": () => response.mean(response.stressGauge()),
      response: () => {
        call.note("The table includes the background response, so give PF_WIND a gust_factor of 1.");
        return tableOf(responseOutput, responseRows(response, speed, inputs.steps));
      },
      "along deck": () => rowsAlongDeck(response, bridge.system.deck, inputs.steps),
      spectrum: () => tableOf(spectrumOutput, spectrumRows(response, speed)),
    };
  },
});
