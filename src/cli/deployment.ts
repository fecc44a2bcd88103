import { InputError } from "../core/errors";
import { HOSTED_ID, NAMESPACE } from "../xlsx/binding";

export const DEVELOPMENT_PORT = 3443;
/** Where `npm run excel` serves the add-in. The committed manifest and the built help links name it. */
export const DEVELOPMENT_ORIGIN = `https://localhost:${DEVELOPMENT_PORT}`;

export interface Deployment {
  /** An HTTPS address without a closing slash. */
  readonly address: string;
  readonly namespace?: string;
}

export function readDeployment(address: string, namespace: string | undefined): Deployment {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password) {
    throw new InputError(
      `the address is "${address}"; it must be a plain HTTPS address such as https://tools.example.com/spanwise.`,
    );
  }
  if (namespace !== undefined && !NAMESPACE.test(namespace)) {
    throw new InputError(
      `the namespace is "${namespace}"; it must be a letter, then at most 31 letters, digits or underscores.`,
    );
  }
  return { address: url.origin + url.pathname.replace(/\/+$/, ""), namespace: namespace?.toUpperCase() };
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function deployManifest(xml: string, { address, namespace }: Deployment): string {
  const hosted = xml
    .replace(/<!--.*?-->\n/, "")
    .replace(/<Id>.*<\/Id>/, `<Id>${HOSTED_ID}</Id>`)
    .replace(" (development)", "")
    .replaceAll(DEVELOPMENT_ORIGIN, () => escapeXml(address));
  if (!namespace) return hosted;
  return hosted
    .replace(/^( *)<\/Metadata>/m, '$&\n$1<Namespace resid="Namespace"/>')
    .replace(/^( *)<bt:ShortStrings>/m, `$&\n$1  <bt:String id="Namespace" DefaultValue="${namespace}"/>`);
}

/** The built files that depend on where the add-in is hosted, each with its change. */
export const HOSTED_FILES: Readonly<Record<string, (text: string, deployment: Deployment) => string>> = {
  "manifest.xml": deployManifest,
  "functions.json": (json, { address }) => json.replaceAll(DEVELOPMENT_ORIGIN, () => address),
  // The preview binds the files that it saves to the hosted add-in.
  "index.html": (html, { namespace = "" }) =>
    html.replace("<title>", `<meta name="spanwise-hosted" content="${namespace}" /><title>`),
  // The pane puts the namespace before the formulas that it writes.
  "taskpane.html": (html, { namespace }) =>
    namespace ? html.replace("<title>", `<meta name="spanwise-namespace" content="${namespace}" /><title>`) : html,
};
