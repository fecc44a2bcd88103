import { expect, test } from "vitest";
import { CATALOG } from "../../../src/functions/catalog";
import { deckBlock } from "../../../src/functions/deck/deck-inputs";
import { curveBlock } from "../../../src/functions/fatigue/sn-entries";
import { memberBlock } from "../../../src/functions/vortex/member";

const BLOCKS = [deckBlock, curveBlock, memberBlock];
const users = CATALOG.flatMap((declared) =>
  BLOCKS.filter((block) => Object.values(declared.arguments).includes(block)).map((block) => ({
    name: declared.name,
    block,
    own: [...Object.keys(block.entries), ...Object.keys(declared.options)],
  })),
);
const everyName = [...new Set(users.flatMap(({ own }) => own))].sort();

test.each(users)("$name accepts in its block exactly the names that some related function reads", ({ block, own }) => {
  expect([...new Set([...own, ...block.sharedEntries, ...block.sharedOptions])].sort()).toEqual(everyName);
});
