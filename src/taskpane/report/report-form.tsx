import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { counted, InputError } from "../../core/errors";
import { chartSize, METHOD_PAGES_FILE, type MethodPages, type Report } from "../../report/document/blocks";
import { passes, tally } from "../../report/review/findings";
import { fullAddress } from "../../workbook/area";
import { type PaneServices, usePane } from "../context";
import { JobStatus } from "../review/job-status";
import { runReview } from "../review/run-review";
import { type JobControls, useJob } from "../review/use-job";
import { Button, download, Message, SelectField, TextField } from "../ui";

const SCOPES = ["The whole workbook", "The selected cells"] as const;
const TITLE_SETTING = "spanwise.report-title";

function loadDocument(): Promise<typeof import("../../report/document")> {
  return import(/* webpackChunkName: "report" */ "../../report/document");
}

async function fetchMethods(signal: AbortSignal): Promise<MethodPages> {
  const response = await fetch(METHOD_PAGES_FILE, { signal });
  if (!response.ok) throw new InputError(`The limits of the methods could not be loaded (HTTP ${response.status}).`);
  return response.json();
}

async function saveFile(report: Report): Promise<string> {
  const fileName = `${report.title.slice(0, 100)}.html`;
  download(fileName, new Blob([(await loadDocument()).reportHtml(report)], { type: "text/html" }));
  return "The report is in your downloads. Open it in a browser to print it.";
}

async function addSheet(report: Report, { workbook }: PaneServices, { signal, show }: JobControls): Promise<string> {
  const [{ reportSheet }, { toPng }] = await Promise.all([loadDocument(), import("../chart/drawing")]);
  const sheet = reportSheet(
    report,
    workbook.holdsPictures ? (chart) => toPng(chart.option, undefined, chartSize(chart)) : undefined,
  );
  const onProgress = (fraction: number): void => show({ label: "Writing the sheet", fraction });
  return `Added “${await workbook.addSheet(sheet, { signal, onProgress })}”.`;
}

export function ReportForm(): VNode {
  const services = usePane();
  const { workbook, engine, canDownload } = services;
  const job = useJob();
  const [typedTitle, setTitle] = useState<string>();
  const [storedTitle, setStoredTitle] = useState("");
  const [scope, setScope] = useState<string>(SCOPES[0]);
  const [outcome, setOutcome] = useState<{ readonly text: string; readonly passes: boolean }>();
  useEffect(() => {
    // The title is only a convenience, so a workbook that is busy or read-only may do without it.
    workbook.settings().then(
      ({ [TITLE_SETTING]: stored }) => setStoredTitle(typeof stored === "string" ? stored : ""),
      () => undefined,
    );
  }, [workbook]);
  const title = typedTitle ?? storedTitle;

  const make = (deliver: typeof addSheet): Promise<void> =>
    job.run(async (controls) => {
      const { signal, show } = controls;
      setOutcome(undefined);
      const areas = scope === SCOPES[0] ? undefined : await workbook.selectedAreas();
      const selected = areas?.map(fullAddress).join(", ");
      const review = await runReview(services, controls, areas);
      if (review.formulas.length === 0)
        throw new InputError(`There is no Spanwise result in ${selected ?? "this workbook"}.`);
      const report = await (await loadDocument()).buildReport(review, engine, {
        title: title.trim() || "Calculation report",
        scope: selected ? `${selected}, and the Spanwise formulas that feed these cells` : scope,
        methods: await fetchMethods(signal),
        signal,
        onProgress: (done, total) =>
          show({ label: `Written ${done} of ${counted(total, "result")}`, fraction: done / total }),
      });
      const text = `${await deliver(report, services, controls)} It lists ${tally(review.findings)}.`;
      setOutcome({ text, passes: passes(review.findings) });
      if (title !== storedTitle)
        await workbook.saveSetting(TITLE_SETTING, title).then(
          () => setStoredTitle(title),
          () => undefined,
        );
    });

  const disabled = Boolean(job.progress);
  return (
    <>
      <p>For a checker to sign: each result with its formula, inputs, method, warnings and charts.</p>
      <TextField label="Project title" value={title} placeholder="Calculation report" onChange={setTitle} />
      <SelectField label="Report on" value={scope} options={SCOPES} onChange={setScope} />
      <div class="row">
        {canDownload && (
          <Button disabled={disabled} onClick={() => make(saveFile)}>
            Download the report
          </Button>
        )}
        <Button disabled={disabled} onClick={() => make(addSheet)}>
          Put it in a sheet
        </Button>
      </div>
      {!canDownload && (
        <p class="hint">
          Excel for Mac cannot download a file. For a file, save the workbook and run “spanwise check” on it.
        </p>
      )}
      <JobStatus job={job} />
      {outcome && <Message kind={outcome.passes ? "success" : "warning"}>{outcome.text}</Message>}
    </>
  );
}
