import type { Cell } from "./cell";

/** What a whole column shows about a cell in it that has two readings. Each question scans the column once. */
export class ColumnEvidence {
  private answers?: Map<string, boolean>;

  constructor(private readonly cells: () => Iterable<Cell | undefined>) {}

  /** Whether any cell passes the test. `question` names the test, so that its answer is kept. */
  some(question: string, test: (cell: Cell | undefined) => boolean): boolean {
    this.answers ??= new Map();
    let answer = this.answers.get(question);
    if (answer === undefined) {
      answer = false;
      for (const cell of this.cells()) {
        answer = test(cell);
        if (answer) break;
      }
      this.answers.set(question, answer);
    }
    return answer;
  }

  hasText(pattern: RegExp): boolean {
    return this.some(pattern.source, (cell) => typeof cell === "string" && pattern.test(cell));
  }
}
