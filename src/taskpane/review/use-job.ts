import { useEffect, useRef, useState } from "preact/hooks";

export interface JobProgress {
  readonly label: string;
  readonly fraction?: number;
  /** The job can no longer be cancelled. */
  readonly isFinal?: boolean;
}

export interface JobControls {
  readonly signal: AbortSignal;
  show(progress: JobProgress): void;
}

export interface Job {
  /** Set while it runs. */
  readonly progress?: JobProgress;
  readonly error?: unknown;
  readonly isCancelled?: boolean;
  /** Never rejects. */
  run(work: (controls: JobControls) => Promise<unknown>): Promise<void>;
  cancel(): void;
}

/** The state of long work that shows its progress, and that the user can cancel. */
export function useJob(): Job {
  const [state, setState] = useState<Omit<Job, "run" | "cancel">>({});
  const current = useRef<AbortController>(null);
  useEffect(() => () => current.current?.abort(), []);

  const run: Job["run"] = async (work) => {
    current.current?.abort();
    const controller = new AbortController();
    current.current = controller;
    const { signal } = controller;
    const update = (next: typeof state): void => void (signal.aborted || setState(next));
    update({ progress: { label: "Reading the workbook" } });
    try {
      await work({ signal, show: (progress) => update({ progress }) });
      update({});
    } catch (error) {
      update({ error });
    }
    // Stops what a failed job has left in the workers.
    controller.abort();
  };
  const cancel = (): void => {
    current.current?.abort();
    setState({ isCancelled: true });
  };
  return { ...state, run, cancel };
}
