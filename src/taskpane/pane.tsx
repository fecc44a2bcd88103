import { type ComponentType, render, type VNode } from "preact";
import { useErrorBoundary, useMemo, useState } from "preact/hooks";
import type { Workbook } from "../workbook/workbook";
import { PaneContext, type PaneServices, TABS, type Tab, type ViewProps } from "./context";
import { panelId, TabList, tabId } from "./tab-list";
import { Button, ErrorMessage, Progress, useLoaded } from "./ui";
import "./styles/tokens.css";
import "./styles/layout.css";
import "./styles/controls.css";

const VIEWS: Readonly<Record<Tab, () => Promise<ComponentType<ViewProps>>>> = {
  Start: async () => (await import("./start/start-view")).StartView,
  Explain: async () => (await import("./explain/explain-view")).ExplainView,
  Sweep: async () => (await import("./sweep/sweep-view")).SweepView,
  Import: async () => (await import("./import/import-view")).ImportView,
  Review: async () => (await import("./review/review-view")).ReviewView,
  Share: async () => (await import("./share/share-view")).ShareView,
};

function LoadedView({ tab, active }: ViewProps & { readonly tab: Tab }): VNode {
  const View = useLoaded(VIEWS[tab]);
  return View ? <View active={active} /> : <Progress label="Loading" />;
}

/** A view that fails leaves the others working. */
function GuardedView(props: ViewProps & { readonly tab: Tab }): VNode {
  const [error, retry] = useErrorBoundary();
  if (!error) return <LoadedView {...props} />;
  return (
    <div class="stack">
      <ErrorMessage error={error} />
      <Button onClick={retry}>Try again</Button>
    </div>
  );
}

function Pane({ workbook, canDownload }: Pick<PaneServices, "workbook" | "canDownload">): VNode {
  const [opened, setOpened] = useState<readonly Tab[]>(["Start"]);
  const [current] = opened;
  const services = useMemo(
    (): PaneServices => ({
      workbook,
      canDownload,
      engine: globalThis.spanwiseEngine,
      showTab: (tab) => setOpened((before) => [tab, ...before.filter((other) => other !== tab)]),
    }),
    [workbook, canDownload],
  );
  return (
    <PaneContext.Provider value={services}>
      <main class="pane">
        <h1 class="visually-hidden">Spanwise</h1>
        <TabList current={current} onSelect={services.showTab} />
        {TABS.map((tab) => (
          <div
            key={tab}
            id={panelId(tab)}
            class="panel"
            role="tabpanel"
            aria-labelledby={tabId(tab)}
            hidden={tab !== current}
            // biome-ignore lint/a11y/noNoninteractiveTabindex: a panel scrolls, and so must take the keyboard.
            tabIndex={0}
          >
            {opened.includes(tab) && <GuardedView tab={tab} active={tab === current} />}
          </div>
        ))}
      </main>
    </PaneContext.Provider>
  );
}

export function mountPane(container: HTMLElement, workbook: Workbook, { canDownload = true } = {}): void {
  render(<Pane workbook={workbook} canDownload={canDownload} />, container);
}
