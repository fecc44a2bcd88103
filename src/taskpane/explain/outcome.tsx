import { Fragment, type VNode } from "preact";
import { type Cell, type CellError, isCellError } from "../../cells/cell";
import type { ExplainedValue } from "../../functions/engine/explanation";
import { NameErrorCure } from "../share/name-error-cure";
import { Message } from "../ui";
import type { Shown } from "./follower";
import { showValue } from "./input-rows";
import { askedOf } from "./settings";

/** Relative. A sheet keeps fewer digits than a calculation. */
const SAME_VALUE = 1e-9;

function Failure({ error }: { readonly error: CellError }): VNode {
  return (
    <Message kind="error">
      <strong>{error.code}</strong> {error.message}
      {error.message.includes("#REF!") && " The cells or the sheet that it referred to have been deleted."}
    </Message>
  );
}

/** Why the cell is in error; or why the call is, where the formula hides that. */
function CellFailure({ value, subject, account }: Shown): VNode | null {
  if (isCellError(value) && value.code === "#NAME?") {
    return (
      <Message kind="error">
        <NameErrorCure />
      </Message>
    );
  }
  const own = subject?.error ?? account?.explanation.error;
  if (own) return <Failure error={own} />;
  if (!subject || !isCellError(value)) return null;
  const shows = value.message.replace(/\.$/, "") || `The cell shows ${value.code}`;
  return (
    <Message kind="error">{`${shows}. That does not come from ${subject.call.declared.name}, which has a result.`}</Message>
  );
}

function isOutOfDate(value: Cell | undefined, own: ExplainedValue | undefined): boolean {
  if (typeof value !== "number" || typeof own?.shown !== "number") return false;
  return Math.abs(value - own.shown) > SAME_VALUE * Math.abs(own.shown);
}

/** The cell's value or its error, and the call's other results. */
export function Outcome(shown: Shown): VNode {
  const { value = null, subject, account, isStale } = shown;
  const outputs = account?.explanation.outputs.filter((output) => !isCellError(output.shown)) ?? [];
  const asked = subject?.isCellValue ? askedOf(subject.call, subject.element).output : undefined;
  const own = outputs.find(({ name }) => name === asked);
  const others = outputs.filter((output) => output !== own);
  return (
    <>
      <CellFailure {...shown} />
      {(!isCellError(value) || others.length > 0) && (
        <dl class="card explain-results">
          {!isCellError(value) && (
            <>
              <dt>{asked ?? "this cell"}</dt>
              <dd class={typeof value === "number" ? "explain-value" : undefined}>{showValue(value, own?.unit)}</dd>
            </>
          )}
          {others.map((output) => (
            <Fragment key={output.name}>
              <dt>{output.name}</dt>
              <dd>{showValue(output.shown, output.unit)}</dd>
            </Fragment>
          ))}
        </dl>
      )}
      {own && !isStale && isOutOfDate(value, own) && (
        <Message kind="warning">
          The cell is out of date: its inputs now give {showValue(own.shown, own.unit)}, and the rest of this page is
          for those inputs. Press F9 to calculate.
        </Message>
      )}
      {subject?.isFirstOfMany && (
        <Message>This call has a range among its inputs. Its first case is explained; pick another above.</Message>
      )}
    </>
  );
}
