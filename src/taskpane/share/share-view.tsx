import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Outline } from "../../report/review/outline";
import { usePane, type ViewProps } from "../context";
import { ReportForm } from "../report/report-form";
import { Button, ErrorMessage, Progress, Section, useAction } from "../ui";
import { CopyForm } from "./copy-form";

export function ShareView({ active }: ViewProps): VNode {
  const { workbook, canDownload } = usePane();
  const [outline, setOutline] = useState<Outline>();
  const action = useAction();
  const scan = (): Promise<void> => action.run(async () => setOutline(await Outline.read(workbook)));
  // biome-ignore lint/correctness/useExhaustiveDependencies: each opening of the tab scans once.
  useEffect(() => {
    if (active) void scan();
  }, [active]);

  return (
    <div class="stack">
      <Section title="Calculation report">
        <ReportForm />
      </Section>
      <Section title="Copy as values">
        {outline && <CopyForm outline={outline} />}
        {action.busy && <Progress label="Listing the sheets" />}
        <ErrorMessage error={action.error} />
        <Button appearance="subtle" disabled={action.busy} onClick={scan}>
          List the sheets again
        </Button>
      </Section>
      <Section title="Sweeps and charts">
        <p>
          A saved sweep is stored in the workbook, and reopens in the Sweep tab for a colleague who has Spanwise. Every
          chart has {canDownload ? "buttons that export it as PNG or SVG" : "a button that puts it in a sheet"}.
        </p>
      </Section>
    </div>
  );
}
