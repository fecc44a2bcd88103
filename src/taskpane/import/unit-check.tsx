import type { VNode } from "preact";
import { USUAL_UNITS } from "../../records";
import { Button, Message } from "../ui";
import type { Answering } from "./answer-form";

interface UnitCheckProps extends Answering {
  readonly assumed: readonly string[];
  onConfirm(): void;
}

/** Stands in place of the buttons that write, while the unit of speed is only assumed. */
export function UnitCheck({ assumed, onConfirm, answers, onAnswers }: UnitCheckProps): VNode {
  const units = assumed.join(" and ");
  return (
    <>
      <Message kind="warning">
        The header of the speeds gives no unit, so they were read as {units}. A wrong unit makes every result wrong.
        Check it with the source of the files.
      </Message>
      <Button appearance="primary" onClick={onConfirm}>
        Yes, the speeds are in {units}
      </Button>
      <p class="hint">Or read every file again in:</p>
      <div class="row other-units">
        {USUAL_UNITS.filter((unit) => unit !== units).map((unit) => (
          <Button key={unit} onClick={() => onAnswers({ ...answers, unit })}>
            {unit}
          </Button>
        ))}
      </div>
    </>
  );
}
