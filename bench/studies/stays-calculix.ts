// How far the stay forces of the paper's bridges, and of two asymmetric ones, lie from those of CalculiX.
// npx tsx bench/studies/stays-calculix.ts
import { BRIDGE_TYPES } from "../../src/core/stays/combination";
import {
  asymmetricDifferences,
  differencesFromCalculix,
  prestressDifferences,
} from "../../test/support/calculix-stays";
import { LAYOUT_NAMES } from "../../test/support/stay-layouts";

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

function print(bridge: string, kinds: object): void {
  for (const [kind, differences] of Object.entries(kinds)) {
    for (const [quantity, difference] of Object.entries<number>(differences))
      console.log(`${bridge} | ${kind} | ${quantity} | ${percent(difference)}`);
  }
}

for (const bridge of BRIDGE_TYPES) print(bridge, differencesFromCalculix(bridge));
for (const bridge of LAYOUT_NAMES) {
  const { slack, ...differences } = asymmetricDifferences(bridge);
  print(bridge, differences);
  console.log(`${bridge} | slack stays in each loss, ours and CalculiX's | ${JSON.stringify(slack)}`);
}
for (const { weights, prestress, step, difference } of prestressDifferences())
  console.log(`PI | weights × ${weights} | prestress × ${prestress} | elements of ${step} m | ${percent(difference)}`);
