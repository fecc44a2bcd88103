import type { CancelSignal } from "./cancellation";

interface Run<Value> {
  readonly promise: Promise<Value>;
  readonly controller: AbortController;
  callers: number;
}

/** Lets identical calls share one computation, which is cancelled only when all of them are. */
export class SharedRuns<Value> {
  private readonly runs = new Map<string, Run<Value>>();

  join(key: string, start: (signal: AbortSignal) => Promise<Value>, signal?: CancelSignal): Promise<Value> {
    signal?.throwIfAborted();
    const run = this.runs.get(key) ?? this.begin(key, start);
    run.callers++;
    if (!signal) return run.promise;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        reject(signal.reason);
        if (--run.callers > 0) return;
        this.forget(key, run);
        run.controller.abort();
      };
      signal.addEventListener("abort", leave, { once: true });
      void run.promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", leave));
    });
  }

  private begin(key: string, start: (signal: AbortSignal) => Promise<Value>): Run<Value> {
    const controller = new AbortController();
    const run: Run<Value> = {
      controller,
      callers: 0,
      promise: start(controller.signal).finally(() => this.forget(key, run)),
    };
    this.runs.set(key, run);
    return run;
  }

  private forget(key: string, run: Run<Value>): void {
    if (this.runs.get(key) === run) this.runs.delete(key);
  }
}
