// All that needs the chart library. The pane and the command load it on demand.
export { buildReport } from "./build-report";
export { reportHtml } from "./html";
export { reportSheet } from "./sheet";
