import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface DialogProps {
  readonly title: string;
  readonly children: ComponentChildren;
  /** Called for Esc. */
  onClose(): void;
}

/** Open for as long as it is rendered. The class "pane" gives it the pane's styles. */
export function Dialog({ title, children, onClose }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => element.current?.showModal(), []);
  return (
    // Univer listens for keys on the whole page, and would type them into the sheet.
    <dialog ref={element} aria-labelledby={titleId} onClose={onClose} onKeyDown={(event) => event.stopPropagation()}>
      <div class="pane stack">
        <h2 id={titleId}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}
