/** What the engine needs of an `AbortSignal`. */
export interface CancelSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  throwIfAborted(): void;
  addEventListener(type: "abort", listener: () => void, options: { once: true }): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/**
 * An `AbortController` and its signal, made only once someone listens or cancels. Most calls end before that, and a real
 * signal would take a tenth of their time.
 */
export class Cancellation implements CancelSignal {
  private controller: AbortController | undefined;

  get aborted(): boolean {
    return this.controller?.signal.aborted ?? false;
  }

  get reason(): unknown {
    return this.controller?.signal.reason;
  }

  abort(): void {
    this.controller ??= new AbortController();
    this.controller.abort();
  }

  throwIfAborted(): void {
    this.controller?.signal.throwIfAborted();
  }

  addEventListener(type: "abort", listener: () => void, options: { once: true }): void {
    this.controller ??= new AbortController();
    this.controller.signal.addEventListener(type, listener, options);
  }

  removeEventListener(type: "abort", listener: () => void): void {
    this.controller?.signal.removeEventListener(type, listener);
  }
}
