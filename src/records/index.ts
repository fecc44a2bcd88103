// Weather-agency and logger files in, one wind record out. Runs in Node and in a browser worker.
// It imports the files of cells/label one by one, since their index would load mathjs, which it does not need.
export { type Answers, type Choice, MAX_CHOICES_SHOWN, OPTIONS, type OptionId, type Question } from "./answers";
export { isoTime, recordCsv, roundedReading } from "./csv";
export type { Finding } from "./findings";
export { requireWithinSize } from "./limits";
export { type Outcome, type Report, readRecord } from "./read-record";
export type { WindRecord } from "./readings";
export type { SourceFile } from "./text/archive";
export { openFile } from "./text/open-file";
export { showSpeeds, speedHeader } from "./wind/speed-description";
export { USUAL_UNITS } from "./wind/speed-unit";
