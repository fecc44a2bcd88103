import { type Arguments, type Result, toCellError } from "../cells/cell";
import { InputError } from "../core/errors";
import { findFunction } from "./catalog";
import type { Services } from "./engine/call";
import { type Explanation, failedExplanation } from "./engine/explanation";
import type { ResultPosition } from "./engine/grid";
import { PreparedCall } from "./engine/prepared-call";
import { type CallReview, failedReview, reviewCall } from "./engine/review";

/** Reads a formula's arguments, and throws if they are wrong. */
export function prepare(name: string, formulaArguments: Arguments): PreparedCall {
  const declared = findFunction(name);
  if (!declared) throw new InputError(`${name} is not a Spanwise function.`);
  return new PreparedCall(declared, formulaArguments);
}

/** Computes a formula on this thread. Errors come back as cells. */
export function evaluate(name: string, formulaArguments: Arguments, services?: Services): Result {
  try {
    return prepare(name, formulaArguments).evaluate(services);
  } catch (error) {
    return [[toCellError(error)]];
  }
}

export function explain(
  name: string,
  formulaArguments: Arguments,
  services?: Services,
  element?: ResultPosition,
): Explanation {
  try {
    return prepare(name, formulaArguments).explain(services, element);
  } catch (error) {
    return failedExplanation(error);
  }
}

/** The result, with the inputs, method and warnings of each case. */
export function review(name: string, formulaArguments: Arguments, services?: Services): CallReview {
  try {
    return reviewCall(prepare(name, formulaArguments), services);
  } catch (error) {
    return failedReview(error);
  }
}
