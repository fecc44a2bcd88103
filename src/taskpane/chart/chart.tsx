import type { EChartsOption } from "echarts";
import type { EChartsType } from "echarts/core";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { usePane } from "../context";
import { onThemeChange } from "../theme";
import { Button, download, ErrorMessage, useAction, useLoaded } from "../ui";
import type { Ink } from "./theme";

interface ChartProps {
  /** The caption, the accessible name, and the name of an exported file. */
  readonly title: string;
  /** What the chart shows, in a sentence, for those who cannot see it. */
  readonly description?: string;
  /** Drawn again whenever it is a new object. What a tooltip's formatter returns is shown as text. */
  readonly option: EChartsOption;
  readonly height?: number;
}

function loadDrawing(): Promise<typeof import("./drawing")> {
  return import(/* webpackChunkName: "charts" */ "./drawing");
}

/** Read from the page, so that forced colours reach the canvas too. */
function inkOf(element: HTMLElement): Ink {
  const { color, backgroundColor } = getComputedStyle(element);
  return { text: color, background: backgroundColor };
}

export function Chart({ title, description, option, height = 260 }: ChartProps): VNode {
  const { workbook, canDownload } = usePane();
  const drawing = useLoaded(loadDrawing);
  const plot = useRef<HTMLDivElement>(null);
  const [chart, setChart] = useState<EChartsType>();
  const [width, setWidth] = useState(0);
  const [ink, setInk] = useState<Ink>();
  const saving = useAction();

  useEffect(() => {
    const readInk = (): void => setInk(inkOf(plot.current as HTMLElement));
    readInk();
    return onThemeChange(readInk);
  }, []);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    observer.observe(plot.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (!drawing || !ink) return;
    const created = drawing.createChart(plot.current as HTMLElement, ink);
    setChart(created);
    return () => created.dispose();
  }, [drawing, ink]);
  useEffect(() => {
    // A chart in a hidden tab has no width, and is drawn when it shows again.
    if (chart && !chart.isDisposed() && width > 0) drawing?.draw(chart, option, { width, height });
  }, [drawing, chart, option, width, height]);

  const save = (format: "png" | "svg"): Promise<void> =>
    saving.run(async () => download(`${title}.${format}`, (await loadDrawing()).toImage(title, option, format)));
  const putInSheet = (): Promise<void> =>
    saving.run(async () => workbook.addSheet((await loadDrawing()).toSheet(title, option)));

  return (
    <figure class="chart">
      <figcaption class="row spread">
        <h3>{title}</h3>
        <span class="chart-exports">
          {canDownload ? (
            <>
              <Button appearance="subtle" label={`PNG of ${title}`} onClick={() => save("png")}>
                PNG
              </Button>
              <Button appearance="subtle" label={`SVG of ${title}`} onClick={() => save("svg")}>
                SVG
              </Button>
            </>
          ) : (
            <Button appearance="subtle" label={`To sheet: ${title}`} onClick={putInSheet}>
              To sheet
            </Button>
          )}
        </span>
      </figcaption>
      <div
        ref={plot}
        class="chart-plot"
        role="img"
        aria-label={description ? `${title}. ${description}` : title}
        style={{ height: `${height}px` }}
      />
      <ErrorMessage error={saving.error} />
    </figure>
  );
}
