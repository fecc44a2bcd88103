import { BoundedCache } from "../core/bounded-cache";
import type { Job, JobOutcome } from "./job";

export interface PoolWorker {
  /** Rejects if the worker crashes. */
  run(jobs: readonly Job[]): Promise<JobOutcome[]>;
  terminate(): void;
}

/** The sheet's calls go before the pane's. */
export type Lane = "sheet" | "background";

export interface Submission {
  readonly job: Job;
  readonly lane: Lane;
  /** Jobs of one kind are expected to take about as long as the last one did. A job of no kind goes alone. */
  readonly kind?: string;
  readonly signal: AbortSignal;
}

interface Ticket extends Submission {
  resolve(value: unknown): void;
  reject(reason: unknown): void;
  /** Set once it was in a batch that crashed, so that a second crash shows which job is to blame. */
  alone?: boolean;
}

interface Batch {
  readonly worker: PoolWorker;
  readonly lane: Lane;
  readonly tickets: readonly Ticket[];
}

const BATCH_MS = 10;
const MAX_BATCH = 200;
/** A cancelled job gets this long to end by itself, which spares the worker and its cache. */
const CANCEL_GRACE_MS = 100;

/** First in, first out, with room at the front. Array.shift is too slow for a sheet's worth of calls. */
class Queue<Item> {
  private incoming: Item[] = [];
  private outgoing: Item[] = [];

  add(item: Item): void {
    this.incoming.push(item);
  }

  putBack(items: readonly Item[]): void {
    for (let at = items.length - 1; at >= 0; at--) this.outgoing.push(items[at]);
  }

  take(): Item | undefined {
    if (this.outgoing.length === 0) [this.outgoing, this.incoming] = [this.incoming.reverse(), []];
    return this.outgoing.pop();
  }
}

/** Each lane may keep `size` workers busy, and there is one more than that, so that a sweep never starves the sheet. */
export class WorkerPool {
  private readonly queues: Record<Lane, Queue<Ticket>> = { sheet: new Queue(), background: new Queue() };
  private readonly idle: PoolWorker[] = [];
  private readonly running = new Set<Batch>();
  private readonly lastMilliseconds = new BoundedCache<number>(500);

  constructor(
    private readonly startWorker: () => PoolWorker,
    readonly size: number,
  ) {}

  /** Starts a worker ahead of the first job, which then need not wait for the script to load. */
  warmUp(): void {
    try {
      this.idle.push(this.startWorker());
    } catch {
      // The first job meets the same refusal, and has a cell to report it in.
    }
  }

  submit(submission: Submission): Promise<unknown> {
    const { signal, lane } = submission;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const ticket: Ticket = { ...submission, resolve, reject };
      signal.addEventListener("abort", () => this.cancel(ticket), { once: true });
      this.queues[lane].add(ticket);
      this.dispatch();
    });
  }

  private cancel(ticket: Ticket): void {
    ticket.reject(ticket.signal.reason);
    const batch = [...this.running].find(({ tickets }) => tickets.includes(ticket));
    if (!batch) return;
    setTimeout(() => {
      if (!this.running.delete(batch)) return;
      // A computation has no pauses in which to hear a message.
      batch.worker.terminate();
      this.queues[batch.lane].putBack(batch.tickets);
      this.dispatch();
    }, CANCEL_GRACE_MS);
  }

  private dispatch(): void {
    for (const lane of ["sheet", "background"] as const) {
      while (this.running.size <= this.size && this.busyIn(lane) < this.size) {
        const tickets = this.takeBatch(lane);
        if (tickets.length === 0) break;
        this.start(lane, tickets);
      }
    }
  }

  private busyIn(lane: Lane): number {
    let count = 0;
    for (const batch of this.running) if (batch.lane === lane) count++;
    return count;
  }

  private takeBatch(lane: Lane): Ticket[] {
    const queue = this.queues[lane];
    const tickets: Ticket[] = [];
    for (let expectedMs = 0; tickets.length < MAX_BATCH; ) {
      const ticket = queue.take();
      if (!ticket) break;
      if (ticket.signal.aborted) continue;
      expectedMs += ticket.alone || !ticket.kind ? Infinity : (this.lastMilliseconds.get(ticket.kind) ?? Infinity);
      if (expectedMs > BATCH_MS && tickets.length > 0) {
        queue.putBack([ticket]);
        break;
      }
      tickets.push(ticket);
    }
    return tickets;
  }

  private start(lane: Lane, tickets: readonly Ticket[]): void {
    let worker: PoolWorker;
    try {
      worker = this.idle.pop() ?? this.startWorker();
    } catch (error) {
      for (const ticket of tickets) ticket.reject(error);
      return;
    }
    const batch: Batch = { worker, lane, tickets };
    this.running.add(batch);
    worker.run(tickets.map(({ job }) => job)).then(
      (outcomes) => this.finish(batch, outcomes),
      (error) => this.crash(batch, error),
    );
  }

  private finish(batch: Batch, outcomes: readonly JobOutcome[]): void {
    if (!this.running.delete(batch)) return;
    for (const [at, { value, milliseconds }] of outcomes.entries()) {
      const { kind, resolve } = batch.tickets[at];
      if (kind) this.lastMilliseconds.set(kind, milliseconds);
      resolve(value);
    }
    this.queues[batch.lane].putBack(batch.tickets.slice(outcomes.length));
    this.idle.push(batch.worker);
    this.dispatch();
  }

  private crash(batch: Batch, error: unknown): void {
    if (!this.running.delete(batch)) return;
    batch.worker.terminate();
    if (batch.tickets.length === 1) batch.tickets[0].reject(error);
    else {
      for (const ticket of batch.tickets) ticket.alone = true;
      this.queues[batch.lane].putBack(batch.tickets);
    }
    this.dispatch();
  }
}
