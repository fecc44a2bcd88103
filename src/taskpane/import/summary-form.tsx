import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button, DataTable, Disclosure, ErrorMessage, Message, Progress, Section, SelectField } from "../ui";
import type { Answering } from "./answer-form";
import type { Imported } from "./imported";
import type { SummaryTable } from "./summary";
import { useWorker } from "./use-worker";
import { WriteForm } from "./write-form";

const SECTOR_COUNTS = [1, 4, 8, 12, 16, 18, 24, 36, 72];
const COVERAGES = ["0", "0.5", "0.6", "0.7", "0.8", "0.9", "0.95"];

function TableView({ title, table }: { readonly title: string; readonly table: SummaryTable }): VNode {
  const [header, ...rows] = table.cells ?? [];
  return (
    <>
      {table.warnings.map((warning) => (
        <Message key={warning} kind="warning">
          {warning}
        </Message>
      ))}
      {header && (
        <Disclosure title={`${title} (${rows.length})`}>
          <DataTable label={title} header={header.map(String)} rows={rows} />
        </Disclosure>
      )}
    </>
  );
}

export function SummaryForm({ imported, ...answering }: Answering & { readonly imported: Imported }): VNode {
  const [sectors, setSectors] = useState(String(imported.sectors));
  const counts = [...new Set([...SECTOR_COUNTS, imported.sectors])].sort((a, b) => a - b).map(String);
  const [coverage, setCoverage] = useState("0.8");
  const settings = { sectors: Number(sectors), minCoverage: Number(coverage) };
  const work = useWorker(
    (importer) => importer.summarise(imported.record, imported.speedHeader, settings),
    [imported, sectors, coverage],
  );
  return (
    <>
      <Section title="Sectors and annual maxima">
        <div class="row">
          <SelectField label="Sectors" options={counts} value={sectors} onChange={setSectors} />
          <SelectField label="Min. coverage" options={COVERAGES} value={coverage} onChange={setCoverage} />
        </div>
        <p class="hint">A year with less than this share of its readings gives no maximum.</p>
        {work.busy && <Progress label="Fitting" />}
        <ErrorMessage error={work.error} />
        {work.error !== undefined && <Button onClick={work.restart}>Try again</Button>}
        {work.value && <TableView title="Sectors" table={work.value.sectors} />}
        {work.value && <TableView title="Annual maxima" table={work.value.maxima} />}
      </Section>
      <WriteForm imported={imported} summary={work.value} {...answering} />
    </>
  );
}
