import { Fragment, type VNode } from "preact";
import { useState } from "preact/hooks";
import type { Finding } from "../../records";
import { Button, Disclosure, Message, Section } from "../ui";
import { AnswerForm, type Answering, OPTION_LABELS } from "./answer-form";
import { HEADINGS } from "./digest";
import type { Imported } from "./imported";

const MAX_LISTED = 30;

function FindingItem({ finding, ...answering }: Answering & { readonly finding: Finding }): VNode {
  const { text, option, examples } = finding;
  const [isChanging, setIsChanging] = useState(false);
  return (
    <div class="stack finding">
      <div class={finding.kind === "warning" ? "stack" : "row spread"}>
        {examples.length === 0 ? (
          <p>{text}</p>
        ) : (
          <details>
            <summary>{text}</summary>
            <pre>{examples.join("\n")}</pre>
          </details>
        )}
        {option && (
          <Button
            appearance="subtle"
            label={`${isChanging ? "Keep" : "Change"} ${OPTION_LABELS[option]}`}
            onClick={() => setIsChanging(!isChanging)}
          >
            {isChanging ? "Keep" : "Change"}
          </Button>
        )}
      </div>
      {option && isChanging && <AnswerForm ids={[option]} {...answering} />}
    </div>
  );
}

export function Report({ imported, ...answering }: Answering & { readonly imported: Imported }): VNode {
  return (
    <Section title="The record">
      <dl class="record-facts">
        {imported.facts.map(([label, value]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
      {imported.findings
        .filter(({ kind }) => kind === "warning")
        .slice(0, MAX_LISTED)
        .map((finding) => (
          <Message key={finding.text} kind="warning">
            <FindingItem finding={finding} {...answering} />
          </Message>
        ))}
      {HEADINGS.map(([kind, heading]) => {
        const findings = imported.findings.filter((finding) => finding.kind === kind);
        if (findings.length === 0) return null;
        return (
          <Disclosure key={kind} title={heading} open={kind !== "missing"}>
            <ul class="findings">
              {findings.slice(0, MAX_LISTED).map((finding) => (
                <li key={finding.text}>
                  <FindingItem finding={finding} {...answering} />
                </li>
              ))}
            </ul>
            {findings.length > MAX_LISTED && (
              <p class="hint">The summary sheet lists {findings.length - MAX_LISTED} more.</p>
            )}
          </Disclosure>
        );
      })}
    </Section>
  );
}
