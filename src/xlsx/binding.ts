// How a workbook names the add-in that computes its formulas, and stores that add-in's settings ([MS-OWEXML] 2.2).
import type { Element } from "@borgar/simple-xml";
import { spanwiseName } from "../workbook/formula/calls";
import { type Parts, RELATIONSHIP_TYPES } from "./parts";
import { child, encodeText, parseRoot, tag } from "./xml";

/** The id in manifest.xml. */
export const DEVELOPMENT_ID = "87cb05da-8a2d-4425-9baa-e580b23e9790";
/** Workbooks remember the id, so it never changes. It differs from manifest.xml's, so that Excel keeps the two apart. */
export const HOSTED_ID = "d33e232c-de93-4b6c-a37b-93152fb400b5";

/** Excel reports an add-in error if this is not how the user got the add-in (office-js issue 6682). */
export interface Binding {
  readonly id: string;
  readonly store: string;
  readonly storeType: string;
  readonly namespace?: string;
}

/** For `npm run excel`. */
export const DEVELOPMENT_BINDING: Binding = { id: DEVELOPMENT_ID, store: "developer", storeType: "Registry" };
/** For a hosted copy that an administrator deployed. */
export const HOSTED_BINDING: Binding = { id: HOSTED_ID, store: "EXCatalog", storeType: "EXCatalog" };

export const NAMESPACE = /^[a-z][a-z0-9_]{0,31}$/i;

/** As in manifest.xml. */
const VERSION = "1.0.0.0";
const SCHEMAS = "http://schemas.microsoft.com/office/webextensions";
/** Names this use of the add-in within one file. Any GUID would do. */
const INSTANCE_ID = "{5B0C6E7A-3F41-4D28-9A6B-7C1E2D4F8A90}";
const FUNCTION_LIST_URI = "{7C84B067-C214-45C3-A712-C9D94CD141B2}";

export interface AddIns {
  readonly binding: Binding | undefined;
  readonly settings: Record<string, unknown>;
  readonly hasOthers: boolean;
}

function idOf(extension: Element): string {
  return child(extension, "reference")?.getAttribute("id")?.replace(/[{}]/g, "").toLowerCase() ?? "";
}

function namespaceOf(extension: Element): string | undefined {
  for (const { textContent } of extension.getElementsByTagName("customFunctionIds")) {
    const name = spanwiseName(textContent);
    const namespace = name && /^_xldudf_([a-z]\w{0,31})_$/i.exec(textContent.slice(0, -name.length))?.[1];
    if (namespace) return namespace.toUpperCase();
  }
  return undefined;
}

/** office.js stores each setting as JSON. */
function settingOf(property: Element): [string, unknown] {
  const [name, value] = [property.getAttribute("name") ?? "", property.getAttribute("value") ?? ""];
  try {
    return [name, JSON.parse(value)];
  } catch {
    return [name, value];
  }
}

export function readAddIns(parts: Parts): AddIns {
  const all = parts.paths
    .filter((path) => /(^|\/)webextensions\/webextension[^/]*\.xml$/.test(path))
    .map((path) => parseRoot(parts.text(path)));
  const ours = all.filter((extension) => [DEVELOPMENT_ID, HOSTED_ID].includes(idOf(extension)));
  const reference = child(ours[0], "reference");
  const namespace = ours[0] && namespaceOf(ours[0]);
  return {
    binding: reference && {
      id: idOf(ours[0]),
      store: reference.getAttribute("store") ?? "",
      storeType: reference.getAttribute("storeType") ?? "",
      ...(namespace && { namespace }),
    },
    settings: Object.fromEntries(ours.flatMap((one) => child(one, "properties")?.children.map(settingOf) ?? [])),
    hasOthers: all.length > ours.length,
  };
}

/** The pane stays closed until the user opens it. */
export function taskpanesXml(relationshipId: string): string {
  const reference = tag("wetp:webextensionref", { "xmlns:r": RELATIONSHIP_TYPES, "r:id": relationshipId });
  const pane = tag("wetp:taskpane", { dockstate: "right", visibility: 0, width: 0, row: 0 }, reference);
  return tag("wetp:taskpanes", { "xmlns:wetp": `${SCHEMAS}/taskpanes/2010/11` }, pane);
}

/** `calls` are the stored names of the functions that the workbook uses. */
export function webextensionXml(
  { id, store, storeType }: Binding,
  calls: readonly string[],
  settings: Readonly<Record<string, unknown>>,
): string {
  const properties = Object.entries(settings).map(([name, value]) =>
    tag("we:property", { name, value: JSON.stringify(value) }),
  );
  const ids = calls.map((call) => tag("we:customFunctionIds", {}, encodeText(call)));
  const extension = { "xmlns:a": "http://schemas.openxmlformats.org/drawingml/2006/main", uri: FUNCTION_LIST_URI };
  return tag("we:webextension", { "xmlns:we": `${SCHEMAS}/webextension/2010/11`, id: INSTANCE_ID }, [
    tag("we:reference", { id, version: VERSION, store, storeType }),
    tag("we:alternateReferences"),
    tag("we:properties", {}, properties),
    tag("we:bindings"),
    tag("we:snapshot", { "xmlns:r": RELATIONSHIP_TYPES }),
    ids.length > 0 ? tag("we:extLst", {}, tag("a:ext", extension, tag("we:customFunctionIdList", {}, ids))) : "",
  ]);
}
