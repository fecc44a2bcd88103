// The names and types of a declaration's inputs and outputs. Charts and templates use them, so that a wrong name
// does not compile. Given several functions, each type allows what any one of them has.
import type { Field, Fields } from "../cells/field";
import type { TableOutput, ValueOutput } from "../cells/output";
import type { WorksheetFunction } from "./declare";

type EntriesOf<Argument> = Argument extends { readonly entries: infer Entries extends Fields } ? Entries : never;

/** The arguments, the options, and the entries of each block. */
type FieldsOf<Declared> = Declared extends WorksheetFunction
  ? Declared["arguments"] | Declared["options"] | EntriesOf<Declared["arguments"][keyof Declared["arguments"]]>
  : never;

type KeysOf<Each> = Each extends unknown ? keyof Each & string : never;
type Member<Each, Name> = Each extends unknown ? (Name extends keyof Each ? Each[Name] : never) : never;
type NamesOfKind<Outputs, Kind> = Outputs extends unknown
  ? { [Name in keyof Outputs]: Outputs[Name] extends Kind ? Name : never }[keyof Outputs] & string
  : never;
type ValueOf<Each> = Each extends Field<infer Value> ? Value : never;
type ColumnsOf<Each> = Each extends TableOutput<infer Name> ? Name : never;

export type InputName<Declared> = KeysOf<FieldsOf<Declared>>;
/** As the computation receives it. */
export type InputValue<Declared, Name> = ValueOf<Member<FieldsOf<Declared>, Name>>;

export type OutputName<Declared extends WorksheetFunction> = KeysOf<Declared["outputs"]>;
export type ValueOutputName<Declared extends WorksheetFunction> = NamesOfKind<Declared["outputs"], ValueOutput>;
export type TableOutputName<Declared extends WorksheetFunction> = NamesOfKind<Declared["outputs"], TableOutput>;
export type ColumnName<Declared extends WorksheetFunction, Output> = ColumnsOf<Member<Declared["outputs"], Output>>;

/** The words that an input takes: its choices if it has any, and any text if it reads text. */
export type InputWord<Declared, Name> = Extract<InputValue<Declared, Name>, string>;
