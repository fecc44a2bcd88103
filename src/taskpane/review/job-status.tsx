import type { VNode } from "preact";
import { Button, ErrorMessage, Message, Progress } from "../ui";
import type { Job } from "./use-job";

export function JobStatus({ job }: { readonly job: Job }): VNode {
  return (
    <>
      {job.progress && <Progress {...job.progress} />}
      {job.progress && !job.progress.isFinal && <Button onClick={job.cancel}>Cancel</Button>}
      {job.isCancelled && <Message>Cancelled.</Message>}
      <ErrorMessage error={job.error} />
    </>
  );
}
