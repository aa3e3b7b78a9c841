import { combined, hasEffects, none, ownEffects } from "../../../solidity/effects.js";
import type { Effects, Expression } from "../../../solidity/model.js";
import { footprintOf } from "../../footprint.js";
import { type Knowledge, testsSince } from "../../values/knowledge.js";
import type { State } from "../state.js";
import { forget } from "./effects.js";

/**
 * Solidity leaves the order of evaluation open, and solc's two code generators differ in it. So each operand is
 * evaluated as if the others might have run before it, and what it does as if they might run after it.
 */

/** Only assembly can tell in what order compiled code used scratch space and allocated. */
const seenBySolidity = ({ writesObjects, calls }: Effects): Effects => ({ ...none, writesObjects, calls });

function isPassive(operand: Expression): boolean {
  const { effects, runsAssembly } = footprintOf(operand);
  return !runsAssembly && !hasEffects(effects);
}

/** `own` is what the construct itself may do before its operands, as a struct's allocation. */
export function inAnyOrder<Result>(
  state: State,
  operands: readonly Expression[],
  evaluate: (operand: Expression, state: State) => Result,
  own = none,
): Result[] {
  if (own === none && (operands.length < 2 || operands.every(isPassive)))
    return operands.map((operand) => evaluate(operand, state));
  const footprints = operands.map(footprintOf);
  const hasAssembly = footprints.some(({ runsAssembly }) => runsAssembly);
  const effects = [...footprints.map((footprint) => footprint.effects), own].map((each) =>
    hasAssembly ? each : seenBySolidity(each),
  );
  const writers = effects.flatMap((each, index) => (hasEffects(each) ? [index] : []));
  const besides = (index: number | undefined): Effects =>
    writers.reduce((all, writer) => (writer === index ? all : combined(all, effects[writer] ?? none)), none);

  const start = state.known;
  const entry = hasAssembly && !state.ended ? state.fork() : undefined;
  const results = operands.map((operand, index) => {
    const { memory, world, returndata, reserved, known } = state;
    const { reads, runsAssembly, effects: done } = footprintOf(operand);
    // It may run before an operand that never returns.
    if (state.ended && entry && runsAssembly) {
      const path = entry.fork();
      forget(path, besides(index));
      return evaluate(operand, path);
    }
    if (reads) forget(state, besides(index));
    // Its assembly may run before the other operands' checks.
    if (runsAssembly) state.known = start;
    const result = evaluate(operand, state);
    if (runsAssembly && known !== start) state.know(conjoin(known, state.known, start));
    if (!hasEffects(done)) Object.assign(state, { memory, world, returndata, reserved });
    return result;
  });
  forget(state, besides(writers.at(-1)));
  return results;
}

/** What `first` knows, with what `second` has learned since `start`. */
function conjoin(first: Knowledge, second: Knowledge, start: Knowledge): Knowledge | undefined {
  let known: Knowledge | undefined = first;
  for (const { term, truth, span } of testsSince(second, start))
    known = truth === undefined ? known?.possiblyTested([term]) : known?.assume(term, truth, span);
  return known?.extend((draft) => {
    for (const fact of second.facts) if (!start.facts.includes(fact)) draft.learn(fact);
    for (const [term, { lo, hi }] of second.ranges) draft.learnRange(term, lo, hi);
  });
}

/**
 * Both generators evaluate the items of a tuple, and arguments that are given by position, from left to right. But one
 * copies an item to memory at once, and the other after the last item.
 */
export function keepsOrder(items: readonly Expression[]): boolean {
  return items.every((item) => !isCopy(item));
}

const isCopy = (item: Expression): boolean =>
  (item.kind === "convert" || (item.kind === "opaque" && ["string-literal", "conversion"].includes(item.what))) &&
  hasEffects(ownEffects(item));
