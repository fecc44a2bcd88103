import { encodeInSteps } from "../../src/preview/stored-work";

export function encodeWork(work, changedSheets) {
  const steps = encodeInSteps(work, changedSheets);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
