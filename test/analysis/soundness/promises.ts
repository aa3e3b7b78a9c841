import { analyseUnit } from "../../../src/analysis/facts.js";
import { callsOf, requirementsOf } from "../../../src/analysis/preconditions/index.js";
import { verdicts } from "../../../src/analysis/verdict.js";
import { claimChecker } from "./claims.js";
import { parseCondition } from "./conditions.js";
import { FILE, isEntry, isStarter, probesIn, type Subject } from "./subject.js";

/** All that the analysis promises of a subject. */
export function promisesOf({ program, source, blocks: found }: Subject) {
  const unit = program.unit(FILE)!;
  const callables = unit.callables.filter(({ name }) => !isStarter(name));
  const facts = analyseUnit(program, unit, callables);
  const modelled = new Map([...verdicts(facts).keys()].map((block) => [block.span.start, block]));

  const blocks = found.map(({ start, end, owner }) => {
    const block = modelled.get(start)!;
    const verdict = verdicts(facts).get(block)!.kind;
    const condition = requirementsOf(facts).get(block)?.condition;
    const calls = condition && !isEntry(owner.name) ? callsOf(facts).filter((call) => call.block.start === start) : [];
    return {
      start,
      verdict,
      isCleared: verdict === "proved" || verdict === "untouched",
      condition: condition && owner.isPlain ? parseCondition(condition) : undefined,
      isMetByCalls: calls.length > 0 && calls.every(({ outcome }) => outcome === "met"),
      probes: probesIn(source.slice(start, end)),
    };
  });
  return { blocks, falseClaims: claimChecker(facts) };
}

export type Promised = ReturnType<typeof promisesOf>["blocks"][number];
