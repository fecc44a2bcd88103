import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { examplePath } from "../scripts/example-workbooks";
import { anchorOf, manualFiles } from "../scripts/manual/help-site";
import { referencePages } from "../scripts/manual/reference";
import { TEMPLATES } from "../src/taskpane/start/templates";

const pages = manualFiles().filter((path) => path.endsWith(".md"));
/** The build writes these. */
const examples = TEMPLATES.map((template) => `docs/${examplePath(template)}`);
const text = (path) => readFileSync(path, "utf8");

test("docs/reference is what `npm run docs` writes", () => {
  const committed = pages.filter((path) => path.startsWith("docs/reference/"));
  expect(new Map(committed.map((path) => [path, text(path)]))).toEqual(referencePages());
});

test("every link in the manual reaches a page and a heading of the manual", () => {
  const broken = pages.flatMap((page) =>
    [
      ...text(page)
        .replace(/```.*?```|`[^`]*`/gs, "")
        .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? posix.join(posix.dirname(page), path) : page;
      if (examples.includes(target)) return [];
      if (!existsSync(target) || !manualFiles().includes(target)) return [`${page}: ${link}`];
      const anchors = anchor
        ? [...text(target).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading))
        : [anchor];
      return anchors.includes(anchor) ? [] : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
