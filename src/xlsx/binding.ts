// How a workbook names the add-in that computes its formulas, and stores that add-in's settings ([MS-OWEXML] 2.2).
import type { Element } from "@borgar/simple-xml";
import { spanwiseName } from "../workbook/formula/calls";
import type { Parts } from "./parts";
import { child, parseRoot } from "./xml";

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
