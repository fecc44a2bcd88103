import {
  AsyncObject,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  FunctionType,
  type FunctionVariantType,
  IDescriptionService,
  IFormulaRuntimeService,
  type IFunctionInfo,
  IFunctionService,
} from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";
import type { Arguments } from "../cells/cell";
import type { Calculation } from "./calculation";
import { type FunctionMetadata, invoke } from "./custom-functions";
import { fromResult, toArgument } from "./formula-values";
import { readRange } from "./long-ranges";
import type { Prepared } from "./prepared";

class SheetFunction extends BaseFunction {
  override needsReferenceObject = true;

  constructor(
    private readonly metadata: FunctionMetadata,
    private readonly calculation: Calculation,
    private readonly runtime: IFormulaRuntimeService,
  ) {
    super(metadata.name);
  }

  override isAsync(): boolean {
    return true;
  }

  private async argumentsOf(values: readonly FunctionVariantType[]): Promise<Arguments> {
    const all = [];
    for (const value of values) {
      all.push(
        value.isReferenceObject()
          ? await readRange(value as BaseReferenceObject, this.runtime)
          : toArgument(value as BaseValueObject),
      );
    }
    return all;
  }

  override calculate(...values: FunctionVariantType[]): AsyncObject {
    const answer = this.calculation.await(invoke(this.metadata, this.argumentsOf(values)));
    return new AsyncObject(answer.then((result) => fromResult(result, this.metadata.name)));
  }
}

/**
 * The help shown as a formula is typed. One repeating pair stands for all eight. Univer would build an example from one
 * value for each parameter; scripts/bundle-univer.mjs makes it show `example` instead.
 */
function describe(
  { name, description, parameters }: FunctionMetadata,
  example: string,
): IFunctionInfo & { example: string } {
  const shown = parameters.slice(0, parameters.filter(({ optional }) => !optional).length + 2);
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    example,
    functionParameter: shown.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: parameter.optional ? 1 : 0,
    })),
  };
}

export function registerFunctions(
  injector: Injector,
  all: readonly FunctionMetadata[],
  examples: Prepared["examples"],
  calculation: Calculation,
): void {
  const runtime = injector.get(IFormulaRuntimeService);
  injector
    .get(IFunctionService)
    .registerExecutors(...all.map((metadata) => new SheetFunction(metadata, calculation, runtime)));
  const descriptions = all.map((metadata) => describe(metadata, examples[metadata.name]));
  injector.get(IDescriptionService).registerDescriptions(descriptions);
  // That stores copies without the example.
  injector.get(IFunctionService).registerDescriptions(...descriptions);
}
