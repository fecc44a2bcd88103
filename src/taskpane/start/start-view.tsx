import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CATALOG } from "../../functions/catalog";
import { FAMILIES, type WorksheetFunction } from "../../functions/declare";
import { Disclosure, Section, TextField } from "../ui";
import { FunctionEntry } from "./function-entry";
import { InsertRow } from "./insert-row";
import { searchFunctions } from "./search";
import { TEMPLATES } from "./templates";
import { templateSheet } from "./templates/template";
import "./start.css";

function entries(functions: readonly WorksheetFunction[]): VNode {
  return (
    <div>
      {functions.map((declared) => (
        <FunctionEntry key={declared.name} declared={declared} />
      ))}
    </div>
  );
}

function FunctionBrowser(): VNode {
  const [query, setQuery] = useState("");
  const found = query.trim() === "" ? undefined : searchFunctions(query);
  return (
    <Section title="Functions">
      <TextField
        label="Search the functions"
        placeholder="fatigue, Gumbel, lost stay"
        value={query}
        onChange={setQuery}
      />
      <p class={found ? "hint" : "visually-hidden"} role="status">
        {found && `${found.length || "None"} of ${CATALOG.length} functions.`}
      </p>
      {found ? (
        entries(found)
      ) : (
        <Disclosure title="All functions, by family">
          {FAMILIES.map((family) => (
            <Disclosure key={family} title={family}>
              {entries(CATALOG.filter((declared) => declared.family === family))}
            </Disclosure>
          ))}
        </Disclosure>
      )}
    </Section>
  );
}

export function StartView(): VNode {
  return (
    <div class="stack">
      <FunctionBrowser />
      <Section title="Templates">
        <p class="hint">Each becomes a new sheet.</p>
        <ul class="templates">
          {TEMPLATES.map((template) => (
            <li key={template.name} class="stack">
              <InsertRow name={template.name} describe={() => templateSheet(template)}>
                <div>
                  <h3>{template.name}</h3>
                  <p class="hint">{template.summary}</p>
                </div>
              </InsertRow>
            </li>
          ))}
        </ul>
      </Section>
    </div>
  );
}
