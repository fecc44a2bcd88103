import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isBlock } from "../../cells/block";
import type { Field, Fields } from "../../cells/field";
import type { Output } from "../../cells/output";
import { sheetUnit } from "../../cells/quantities";
import type { WorksheetFunction } from "../../functions/declare";
import { Disclosure, formatCell } from "../ui";
import { withUnit } from "./declared-inputs";
import { functionSheet } from "./function-sheet";
import { InsertRow } from "./insert-row";

interface Term {
  readonly name: string;
  readonly about: string;
  readonly detail: string;
}

function fieldDetail({ expects, default: given, whenOmitted, quantity }: Field<unknown>): string {
  const unit = typeof given === "number" ? sheetUnit(quantity) : "";
  const usual = given === undefined ? whenOmitted : `${formatCell(given)} ${unit}`.trim();
  const allowed = `Takes ${expects}.`;
  return usual ? `${allowed} Default: ${usual}.` : allowed;
}

function fieldTerms(fields: Fields): Term[] {
  return Object.entries(fields).map(([name, field]) => ({ name, about: field.about, detail: fieldDetail(field) }));
}

function outputDetail(output: Output): string {
  if (output.kind !== "value") {
    return `A ${output.kind}: ${output.columns.map((column) => withUnit(column.name, column)).join(", ")}.`;
  }
  return sheetUnit(output.quantity) && `In ${sheetUnit(output.quantity)}.`;
}

function Terms({ title, terms, open }: { title: string; terms: readonly Term[]; open?: boolean }): VNode | null {
  if (terms.length === 0) return null;
  return (
    <Disclosure title={`${title} (${terms.length})`} open={open}>
      <dl class="terms">
        {terms.map(({ name, about, detail }) => (
          <div key={name}>
            <dt>
              <code>{name}</code>
            </dt>
            <dd>
              {about} <span class="hint">{detail}</span>
            </dd>
          </div>
        ))}
      </dl>
    </Disclosure>
  );
}

function Details({ declared }: { readonly declared: WorksheetFunction }): VNode {
  const { name, arguments: required, options, outputs } = declared;
  const results = Object.entries(outputs).map(
    ([key, output], at): Term => ({
      name: key,
      about: output.about,
      detail: `${outputDetail(output)}${at === 0 ? " The default." : ""}`,
    }),
  );
  return (
    <div class="stack">
      <pre class="signature">{`=${name}(${Object.keys(required).join(", ")}, [name, value], …)`}</pre>
      <InsertRow name={name} describe={() => functionSheet(declared)}>
        <a href={`help/reference/${name}.html`} target="_blank" rel="noopener">
          Help on {name}
        </a>
      </InsertRow>
      <div>
        <Terms title="Arguments" terms={fieldTerms(required)} open />
        {Object.entries(required).map(
          ([block, field]) =>
            isBlock(field) && <Terms key={block} title={`Entries of ${block}`} terms={fieldTerms(field.entries)} />,
        )}
        <Terms title="Options" terms={fieldTerms(options)} />
        <Terms title="Outputs" terms={results} />
      </div>
    </div>
  );
}

/** A function's name and summary, which opens on its details. */
export function FunctionEntry({ declared }: { readonly declared: WorksheetFunction }): VNode {
  const [open, setOpen] = useState(false);
  return (
    <details class="function" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <code>{declared.name}</code>
        <span class="hint">{declared.summary}</span>
      </summary>
      {open && <Details declared={declared} />}
    </details>
  );
}
