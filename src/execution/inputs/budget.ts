/** Counted in work and not in time, so that a result is the same on every machine. */
export interface Budget {
  /** The inputs for a function with one path. Each input that covers something new earns a few more. */
  readonly inputs: number;
  /** Instructions, of all runs together. */
  readonly steps: number;
}

export function scaled({ inputs, steps }: Budget, factor: number): Budget {
  return { inputs: inputs * factor, steps: steps * factor };
}
