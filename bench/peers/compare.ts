import { spawnSync } from "node:child_process";
import type { CellsLike } from "../../src/cells/cell";
import { Random } from "../../src/core/numerics/random";
import { timeFormula } from "../built-add-in";
import { argumentsOfRun, MARGIN, problemNamed } from "../reliability-problems";
import { printHeader, printRow, showRatio, showTime } from "../report";

interface PeerResult {
  readonly ms: number;
  readonly answer?: number;
}

interface Contest {
  readonly work: string;
  readonly peer: string;
  readonly target?: number;
  readonly name: string;
  arguments(run: number): readonly CellsLike[];
  /** Undefined if the peer is not installed. */
  runPeer(): PeerResult | undefined;
}

const ONE_THREAD = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", OPENTURNS_NUM_THREADS: "1" };

function runProgram(commands: readonly string[], args: readonly string[], input: string): PeerResult | undefined {
  for (const command of commands) {
    const { status, stdout } = spawnSync(command, args, {
      input,
      encoding: "utf8",
      env: { ...process.env, ...ONE_THREAD },
    });
    if (status === 0) return JSON.parse(stdout);
  }
  return undefined;
}

/** Debian's packages install for the system's Python, which may not be the first on the path. */
function python(job: string, data: object): () => PeerResult | undefined {
  return () => runProgram(["python3", "/usr/bin/python3"], ["bench/peers/peers.py", job], JSON.stringify(data));
}

const nudge = (run: number): number => 1 + 1e-9 * run;
const random = new Random(1);
const exponentials = (count: number): number[] => Array.from({ length: count }, () => -Math.log(random.uniform()));
const speeds = exponentials(130_000).map((e) => 8 * Math.sqrt(e));
/** As weather agencies give them, in steps of 0.1 m/s. */
const roundedSpeeds = speeds.map((speed) => Math.ceil(10 * speed) / 10);
const maxima = exponentials(50).map((e) => 25 - 3 * Math.log(e));
const history = Array.from({ length: 1e6 }, () => [random.normal()]);
const SAMPLES = 1e6;

function form(name: string): Contest {
  const problem = problemNamed(name);
  const args = (run: number): CellsLike[] => [...argumentsOfRun(problem, run), "method", "form", "output", "beta"];
  return {
    work: `FORM on ${name}`,
    peer: "OpenTURNS",
    target: 20,
    name: "RELIABILITY",
    arguments: args,
    runPeer: python("openturns_form", problem),
  };
}

function monteCarlo(peer: string, target?: number): Contest {
  return {
    work: "Monte Carlo, 1e6 samples",
    peer,
    target,
    name: "RELIABILITY",
    arguments: (run) => [...argumentsOfRun(MARGIN, run), "method", "monte carlo", "samples", SAMPLES],
    runPeer: python(`${peer.toLowerCase()}_monte_carlo`, { ...MARGIN, samples: SAMPLES }),
  };
}

function weibull(work: string, values: readonly number[]): Contest {
  const column = values.map((speed) => [speed]);
  return {
    work,
    peer: "SciPy",
    target: 10,
    name: "WEIBULL_FIT",
    arguments: () => [column],
    runPeer: python("scipy_weibull", { speeds: values }),
  };
}

const CONTESTS: readonly Contest[] = [
  form("RP8"),
  form("RP14"),
  monteCarlo("NumPy", 2),
  monteCarlo("OpenTURNS"),
  weibull("Weibull fit, 130,000 speeds in steps of 0.1", roundedSpeeds),
  weibull("Weibull fit, 130,000 distinct speeds", speeds),
  {
    work: "GEV fit, 50 maxima",
    peer: "R evd",
    target: 5,
    name: "RETURN_SPEED",
    arguments: (run) => [maxima.map((speed) => speed * nudge(run)), 50, "distribution", "gev"],
    runPeer: () => runProgram(["Rscript"], ["bench/peers/gev.R"], maxima.join("\n")),
  },
  {
    work: "Rainflow, 1e6 points of white noise",
    peer: "rainflow (stated, not run)",
    name: "RAINFLOW",
    arguments: () => [history],
    runPeer: () => ({ ms: 455 }),
  },
  {
    work: "PF_STORM, a new bridge of 5 terms",
    peer: "NumPy (stated, not run)",
    target: 50,
    name: "PF_STORM",
    arguments: (run) => ["forth", 2, "span", 1005.84 * nudge(run)],
    runPeer: () => ({ ms: 250 }),
  },
];

export async function comparePeers(): Promise<void> {
  printHeader("Beside the peers", "Work", "Spanwise", "Peer", "Its time", "Ratio", "Target", "Answers differ by");
  for (const { work, peer, target, name, arguments: argumentsOf, runPeer } of CONTESTS) {
    const ours = await timeFormula(name, argumentsOf);
    const theirs = runPeer();
    if (!theirs) {
      printRow(work, showTime(ours.ms), peer, "not installed, or failed", "", "", "");
      continue;
    }
    const ratio = theirs.ms / ours.ms;
    const goal = target ? `${showRatio(target)}${ratio < target ? ", missed" : ""}` : "";
    const difference = theirs.answer ? Math.abs(Number(ours.answer[0]) / theirs.answer - 1).toExponential(0) : "";
    printRow(work, showTime(ours.ms), peer, showTime(theirs.ms), showRatio(ratio), goal, difference);
  }
}
