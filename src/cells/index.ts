// What a function's declaration is written with.
export { block } from "./block";
export { direction } from "./direction";
export { type CellField, each, type Field, optional, type ValuesOf } from "./field";
export { number } from "./number";
export { type NumberTable, numberTable } from "./number-table";
export { rowOutput, tableOutput, valueOutput } from "./output";
export { alignSeries, type Series, series, wordSeries } from "./series";
export { eachRow, type Table, table } from "./table";
export { time } from "./time";
export { choice, flag, text } from "./words";
