import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { counted } from "../../core/errors";
import { type Finding, tally } from "../../report/review/findings";
import { usePane } from "../context";
import { Button, Message, Section } from "../ui";
import { FindingList } from "./finding-list";
import { JobStatus } from "./job-status";
import { runReview } from "./run-review";
import { useJob } from "./use-job";

interface Outcome {
  readonly count: number;
  readonly findings: readonly Finding[];
}

function Summary({ count, findings }: Outcome): VNode {
  if (count === 0) return <Message>This workbook has no Spanwise formula yet.</Message>;
  const text = `${counted(count, "Spanwise formula")}: ${tally(findings)}.`;
  return findings.length === 0 ? <Message kind="success">{text}</Message> : <p role="status">{text}</p>;
}

export function ReviewView(): VNode {
  const services = usePane();
  const job = useJob();
  const [outcome, setOutcome] = useState<Outcome>();
  const [hasChanged, setHasChanged] = useState(false);
  const review = (): Promise<void> =>
    job.run(async (controls) => {
      setOutcome(undefined);
      setHasChanged(false);
      const { formulas, findings } = await runReview(services, controls);
      setOutcome({ count: formulas.length, findings });
    });
  // biome-ignore lint/correctness/useExhaustiveDependencies: only the first opening of the tab starts a review.
  useEffect(() => {
    void review();
    return services.workbook.onCellsChanged(() => setHasChanged(true));
  }, []);

  return (
    <Section title="Review the workbook">
      <p>Every Spanwise formula is calculated again, and compared with its cell. Choose a cell below to go to it.</p>
      <Button appearance={hasChanged ? "primary" : "secondary"} disabled={Boolean(job.progress)} onClick={review}>
        Review again
      </Button>
      <JobStatus job={job} />
      {outcome && hasChanged && <Message>The workbook has changed since this review began.</Message>}
      {outcome && <Summary {...outcome} />}
      {outcome && <FindingList findings={outcome.findings} />}
    </Section>
  );
}
