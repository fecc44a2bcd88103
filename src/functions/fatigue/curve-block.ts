import { block } from "../../cells";
import { sharedNames } from "../deck/shared-names";
import { snEntries } from "./sn-entries";

export const curveBlock = block({
  about: 'An S-N curve of stress ranges: a name such as "EN 71", or a block of sn_ entries.',
  entries: snEntries,
  shorthand: "sn_curve",
  ...sharedNames("curve"),
});
