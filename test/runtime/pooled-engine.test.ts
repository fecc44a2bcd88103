import { afterEach, expect, test, vi } from "vitest";
import { toCells } from "../../src/cells/cell";
import { evaluate } from "../../src/functions/evaluate";
import { Cancellation } from "../../src/runtime/cancellation";
import { createJobRunner } from "../../src/runtime/job";
import { PooledEngine } from "../../src/runtime/pooled-engine";
import { TimeSlicer } from "../../src/runtime/time-slicer";
import { WorkerPool } from "../../src/runtime/worker-pool";

afterEach(() => vi.restoreAllMocks());

/** An engine whose workers run the real jobs, but only when the test says so. */
function setUp(size = 2) {
  const workers = [];
  const batches = [];
  const startWorker = () => {
    const runner = createJobRunner();
    const worker = {
      terminated: false,
      terminate: () => {
        worker.terminated = true;
      },
      run: (jobs) =>
        new Promise((resolve, crash) => {
          batches.push({
            jobs,
            worker,
            crash,
            finish: () => resolve(structuredClone(runner.run(structuredClone(jobs)))),
          });
        }),
    };
    workers.push(worker);
    return worker;
  };
  const nextBatch = () =>
    vi.waitFor(() => batches.shift() ?? Promise.reject(new Error("no batch yet")), { timeout: 20_000, interval: 1 });
  /** Finishes every batch until the promise settles, and returns the jobs that were run. */
  const finishAll = async (promise) => {
    const jobs = [];
    const timer = setInterval(() => {
      const batch = batches.shift();
      jobs.push(...(batch?.jobs ?? []));
      batch?.finish();
    });
    await promise.finally(() => clearInterval(timer));
    return jobs;
  };
  return { finishAll, engine: new PooledEngine(new WorkerPool(startWorker, size)), workers, batches, nextBatch };
}

const NAME = "ERNST_MODULUS";
const cheap = (tension) => [195_000, 0.005, 385, 220, tension].map(toCells);
/** A hundred elements cost more than Excel's thread may spend. */
const expensive = (tension) => cheap(new Array(100).fill(tension));

test("a cheap call and a bad call answer without a worker", async () => {
  const { engine, workers } = setUp();
  expect(await engine.evaluate(NAME, cheap(2e6))).toEqual(evaluate(NAME, cheap(2e6)));
  expect((await engine.evaluate(NAME, []))[0][0].code).toBe("#VALUE!");
  expect(workers).toEqual([]);
});

test("identical calls share one computation, which outlives the cancelling of one of them", async () => {
  const { engine, batches, nextBatch } = setUp();
  const controller = new AbortController();
  const first = engine.evaluate(NAME, expensive(2e6), controller.signal);
  const second = engine.evaluate(NAME, expensive(2e6));
  const batch = await nextBatch();
  await engine.evaluate(NAME, cheap(1));
  controller.abort();
  await expect(first).rejects.toThrow(/abort/);
  batch.finish();
  expect(await second).toEqual(evaluate(NAME, expensive(2e6)));
  expect(await engine.evaluate(NAME, expensive(2e6))).toEqual(await second);
  expect(batches).toEqual([]);
});

test("a call that is cancelled before its turn is not computed", async () => {
  const { engine, workers } = setUp();
  const cancellation = new Cancellation();
  expect(cancellation.aborted).toBe(false);
  cancellation.abort();
  await expect(engine.evaluate(NAME, expensive(1e6), cancellation)).rejects.toThrow(/abort/);
  expect([cancellation.aborted, workers]).toEqual([true, []]);
});

test("cancelling a running call ends its worker, and the queue moves on to a new one", async () => {
  const { engine, nextBatch } = setUp(1);
  const controller = new Cancellation();
  const cancelled = engine.evaluate(NAME, expensive(1e6), controller);
  const waiting = engine.evaluate(NAME, expensive(2e6));
  const stuck = await nextBatch();
  controller.abort();
  await expect(cancelled).rejects.toThrow(/abort/);
  (await nextBatch()).finish();
  expect(await waiting).toEqual(evaluate(NAME, expensive(2e6)));
  expect(stuck.worker.terminated).toBe(true);
});

test("a crash gives its cell an error that is not remembered, and the worker is replaced", async () => {
  const { engine, workers, nextBatch } = setUp(1);
  const crashed = engine.evaluate(NAME, expensive(1e6));
  (await nextBatch()).crash(new Error("out of memory"));
  expect(await crashed).toEqual([[{ code: "#N/A", message: expect.stringContaining("out of memory") }]]);
  const retried = engine.evaluate(NAME, expensive(1e6));
  (await nextBatch()).finish();
  expect(await retried).toEqual(evaluate(NAME, expensive(1e6)));
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
});

test("when a batch crashes, only the call to blame fails", async () => {
  vi.spyOn(performance, "now").mockReturnValue(0);
  const { engine, nextBatch } = setUp(1);
  const calls = [1e6, 2e6, 3e6, 4e6].map((tension) => engine.evaluate(NAME, expensive(tension)));
  const sizes = [];
  while (sizes.length < 5) {
    const batch = await nextBatch();
    sizes.push(batch.jobs.length);
    if (JSON.stringify(batch.jobs).includes("3000000")) batch.crash(new Error("poisoned"));
    else batch.finish();
  }
  expect(sizes).toEqual([1, 3, 1, 1, 1]);
  expect((await Promise.all(calls)).map(([[cell]]) => typeof cell)).toEqual(["number", "number", "object", "number"]);
});

test("the sheet is answered while background work fills the pool", async () => {
  const { engine, nextBatch } = setUp(1);
  for (const tension of [1e6, 2e6]) void engine.evaluateInBackground(NAME, cheap(tension));
  await nextBatch();
  const cell = engine.evaluate(NAME, expensive(3e6));
  (await nextBatch()).finish();
  expect(await cell).toEqual(evaluate(NAME, expensive(3e6)));
});

test("a long range reaches the worker whole, with its error cells", async () => {
  class HostError {
    get code() {
      return "#DIV/0!";
    }
  }
  const { engine, finishAll } = setUp();
  const long = cheap([...Array.from({ length: 9000 }, (_, row) => 1e6 + row), new HostError()]);
  const result = engine.evaluate(NAME, long);
  await finishAll(result);
  expect(await result).toEqual(evaluate(NAME, long));
  expect((await result).at(-1)[0].code).toBe("#DIV/0!");
});

const SPANS = [["variant", "span"], ...Array.from({ length: 23 }, (_, row) => [`V${row}`, row === 4 ? -1 : 900 + row])];
const TABLE = ["forth", 2, SPANS, "output", [["pf", "beta", "lifetime pf"]]].map(toCells);

test("a table of cases is shared among the workers, and put together in order", async () => {
  const { engine, workers, finishAll } = setUp();
  const result = engine.evaluate("PF_STORM", TABLE);
  const jobs = await finishAll(result);
  expect(await result).toEqual(evaluate("PF_STORM", TABLE));
  expect(jobs.filter(({ kind }) => kind === "share").length).toBeGreaterThan(2);
  expect(workers).toHaveLength(2);
});

test("cancelling a table stops its workers, and drops the shares that wait", async () => {
  const { engine, workers, batches, nextBatch } = setUp();
  const controller = new AbortController();
  const result = engine.evaluate("PF_STORM", TABLE, controller.signal);
  (await nextBatch()).finish();
  await nextBatch();
  await nextBatch();
  controller.abort();
  await expect(result).rejects.toThrow(/abort/);
  await vi.waitFor(() => expect(workers.map(({ terminated }) => terminated)).toEqual([true, true]));
  expect(batches).toEqual([]);
});

test("one expensive row takes a short table off Excel's thread", async () => {
  const { engine, finishAll } = setUp();
  const args = [900, 0.08, 700, 0.1, "method", ["form", "monte carlo"]].map(toCells);
  expect(await finishAll(engine.evaluate("CABLE_BETA", args))).not.toEqual([]);
});

test("a split simulation gives the same answer on any number of workers", async () => {
  const args = [900, 0.08, 700, 0.1, "method", "monte carlo", "resistance_distribution", "lognormal"].map(toCells);
  for (const size of [1, 2]) {
    const { engine, workers, nextBatch } = setUp(size);
    const result = engine.evaluate("CABLE_BETA", args);
    for (let isLast = false; !isLast; ) {
      const batch = await nextBatch();
      isLast = batch.jobs[0].partResults !== undefined;
      batch.finish();
    }
    expect(await result).toEqual(evaluate("CABLE_BETA", args));
    expect(workers).toHaveLength(size);
  }
});

test("a burst of jobs is cut into slices of time, in order", async () => {
  let clock = 0;
  vi.spyOn(performance, "now").mockImplementation(() => clock);
  const slicer = new TimeSlicer();
  const jobs = Array.from({ length: 100 }, () => slicer.run(() => ++clock));
  expect(clock).toBeLessThan(10);
  expect(await Promise.all(jobs)).toEqual(Array.from({ length: 100 }, (_, index) => index + 1));
});
