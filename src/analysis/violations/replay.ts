import { findBefore, type Step } from "../trace.js";
import { isIteration, isPointer, symbolsOf } from "../values/flow.js";
import type { Condition, Knowledge } from "../values/knowledge.js";
import type { Term } from "../values/term.js";
import { valueAt, type Witness } from "../values/witness.js";
import { max, min } from "../values/word.js";

/** Replays a step with ordinary sizes for its symbols, through every iteration of the loop that it depends on. */

type Test = Pick<Condition, "term" | "truth">;

/** The value to try for a symbol. Undefined if it is not free to take one. */
export type Choice = (symbol: Term) => bigint | undefined;

const MAX_ITERATIONS = 160n;

/**
 * The values of the symbols at each execution of the step, in order. Undefined where that cannot be told: `terms` or
 * the tests of their symbols involve one that is not free, or the loop is not seen to end.
 */
export function executionsOf(step: Step, terms: readonly Term[], choose: Choice): Witness[] | undefined {
  const values = new Map<Term, bigint>();
  const admit = (symbol: Term): boolean => {
    if (values.has(symbol)) return true;
    const wanted = isPointer(symbol) ? BigInt(values.size + 1) << 20n : isIteration(symbol) ? 0n : choose(symbol);
    if (wanted === undefined) return false;
    const { lo, hi } = step.known.range(symbol);
    values.set(symbol, min(max(wanted, lo), hi));
    return true;
  };
  const admitAll = (term: Term): boolean => symbolsOf(term).every(admit);
  if (!terms.every(admitAll)) return undefined;
  let tests: Test[] = [];
  for (let size = 0; size !== values.size;) {
    size = values.size;
    tests = testsOf(step.known, (symbol) => values.has(symbol));
    if (!tests.every(({ term, truth }) => truth !== undefined && admitAll(term))) return undefined;
  }

  const [counter, second] = [...values.keys()].filter(isIteration);
  if (!counter) return pass(tests, values) ? [values] : [];
  const edges = second ? undefined : backEdges(step, counter);
  if (!edges?.every((edge) => edge.every(({ term }) => admitAll(term)))) return undefined;
  if ([...values.keys()].some((symbol) => isIteration(symbol) && symbol !== counter)) return undefined;
  const executions: Witness[] = [];
  for (let done = 0n; done < MAX_ITERATIONS; done++) {
    const witness = new Map(values).set(counter, done);
    if (pass(tests, witness)) executions.push(witness);
    if (!edges.some((edge) => pass(edge, witness))) return executions;
  }
  return undefined;
}

const pass = (tests: readonly Test[], witness: Witness): boolean =>
  tests.every(({ term, truth }) => (valueAt(term, witness) !== 0n) === truth);

function testsOf(known: Knowledge, matters: (symbol: Term) => boolean): Test[] {
  const tests: Test[] = [];
  for (let test = known.conditions; test; test = test.previous)
    if (symbolsOf(test.term).some(matters)) tests.push(test);
  return tests;
}

/** For each way back to the head of the counter's loop, the tests of the counter on it. */
function backEdges(step: Step, counter: Term): Test[][] | undefined {
  const counts = (term: Term): boolean => symbolsOf(term).includes(counter);
  const head = findBefore(step, (earlier) => earlier.kind === "loop" && earlier.changing.some(counts));
  if (!head) return undefined;
  // The way into the loop comes first, unless the run starts with it.
  const entries = findBefore(head, ({ previous }) => previous.length === 0) ? 1 : 0;
  const edges: Test[][] = [];
  for (const last of head.previous.slice(entries)) {
    const tests = testsOf(last.known, (symbol) => symbol === counter).filter(({ truth }) => truth !== undefined);
    if (last.kind === "branch" && counts(last.condition)) {
      // A step does not know its own outcome, but the path that leaves the loop has the opposite one.
      const leaving = last.next.find((next) => next !== head)?.known.conditions;
      if (leaving?.term !== last.condition || leaving.truth === undefined) return undefined;
      tests.push({ term: last.condition, truth: !leaving.truth });
    }
    edges.push(tests);
  }
  return edges.length > 0 ? edges : undefined;
}
