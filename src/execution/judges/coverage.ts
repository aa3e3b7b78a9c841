import type { Span } from "../../yul/ast.js";
import type { Machine, Run } from "../machine/machine.js";

/** Whether one machine's runs executed some pieces of code. */
export class Coverage {
  readonly #instructions: (readonly number[])[];

  constructor(
    private readonly machine: Machine,
    readonly spans: readonly Span[],
  ) {
    this.#instructions = spans.map((span) => machine.map.instructionsIn(span));
  }

  /** The pieces that have instructions, of which no run has executed any. */
  get unreached(): Span[] {
    return this.#without(this.machine.firstStamp);
  }

  /** Whether the machine's latest run executed all the pieces. */
  isCoveredBy({ stamp }: Run): boolean {
    return this.#without(stamp).length === 0;
  }

  #without(stamp: number): Span[] {
    const { visited } = this.machine.map;
    return this.spans.filter((_, index) => {
      const instructions = this.#instructions[index] ?? [];
      return instructions.length > 0 && !instructions.some((pc) => (visited[pc] ?? 0) >= stamp);
    });
  }
}
