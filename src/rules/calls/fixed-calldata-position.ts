import type { Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, findBefore, type Frame, type Run } from "../../analysis/trace.js";
import type { Term } from "../../analysis/values/term.js";
import { hex, max, min } from "../../analysis/values/word.js";
import type { Callable } from "../../solidity/model.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep } from "../support/phrases.js";
import { actedOn } from "../support/steps.js";
import { byNode } from "./support/by-node.js";
import { CALLDATA_READS, headPosition, parameterAt, positionOf } from "./support/calldata.js";
import { logs, rootsOf } from "./support/calls.js";
import { carries } from "./support/scenario.js";

export const fixedCalldataPosition: Rule = {
  id: "fixed-calldata-position",
  severity: "error",
  summary: "A function reads its argument at a fixed calldata position, but is also called internally.",
  explanation:
    "An internal call does not change the calldata. A function that reads `calldataload(4)` gets its own first " +
    "argument only when it is the entry point; called from another function, it gets that function's.\n\n" +
    "It is an error when the project calls such a `public` function internally with a value that does not lie at " +
    "that position. It is a warning when that value is only logged, and when an internal function reads a position " +
    "for entry points that keep values of different types there.\n\n" +
    "An `external` function stays quiet, as do a read of the selector and a caller that passes its own parameter on " +
    "in the same position.",
  help: "Use the parameter by its name, or its `.offset` if it lies in calldata.",
  bad: `function high(uint256 packed) public pure returns (uint256 half) {
    assembly {
        half := shr(128, calldataload(4))
    }
}

function highOfSum(uint256 a, uint256 b) external pure returns (uint256) {
    return high(a + b);
}`,
  good: `function high(uint256 packed) public pure returns (uint256 half) {
    assembly {
        half := shr(128, packed)
    }
}

function highOfSum(uint256 a, uint256 b) external pure returns (uint256) {
    return high(a + b);
}`,
  *checkFacts(facts) {
    const byInternalCode: Read[] = [];
    for (const at of facts.builtins(...CALLDATA_READS)) {
      const position = positionOf(at.step)?.value;
      const { frame } = at.step;
      if (position === undefined || !frame?.calls.length) continue;
      const read = { ...at, position };
      const called = publicCalleeOf(frame, position);
      const hits = called ? wordsOf(read).map((word) => wrongArgument(word, called)) : [];
      const hit = hits.find((each) => each !== undefined);
      if (hit) yield hit;
      else if (!called && at.run.external && at.step.name === "calldataload") byInternalCode.push(read);
    }
    for (const reads of byNode(byInternalCode).values()) yield* differingLayouts(reads);
  },
};

interface Read extends Sighting<BuiltinStep> {
  readonly position: bigint;
}

const MAX_WORDS = 16n;

/** A copy of a fixed size reads several parameters at once. */
function wordsOf(read: Read): Read[] {
  const size = read.step.name === "calldatacopy" ? (read.step.args[2]?.value ?? 32n) : 32n;
  const length = Number(max(1n, min(size / 32n, MAX_WORDS)));
  return Array.from({ length }, (_, index) => ({ ...read, position: read.position + 32n * BigInt(index) }));
}

/** The nearest public function on the stack that was called internally and has a parameter at the position. */
function publicCalleeOf(innermost: Frame, position: bigint): Callable | undefined {
  for (let frame: Frame | undefined = innermost; frame?.calls.length; frame = frame.parent) {
    const { callable } = frame;
    if (callable.kind === "function" && callable.visibility === "public" && parameterAt(callable, position))
      return callable;
  }
  return undefined;
}

function wrongArgument(at: Read, callee: Callable): Hit | undefined {
  const { step, run, position } = at;
  const parameter = parameterAt(callee, position);
  const call = findBefore(step, (earlier) => earlier.kind === "call" && earlier.callee === callee);
  const argument = parameter && call?.kind === "call" ? call.args[callee.parameters.indexOf(parameter)] : undefined;
  if (!call || !parameter || !argument || liesAt(run, argument, headPosition(callee, parameter))) return undefined;
  const { result } = step;
  const actions = result ? run.steps.filter((other) => actedOn(other).some((term) => carries(term, result))) : [];
  return {
    at,
    span: step.span,
    severity: actions.length > 0 && actions.every(logs) ? "warning" : "error",
    message: `${quoteStep(step)} reads ${code(parameter.name || "a parameter")} at calldata position ${hex(position)}, but ${code(callee.name)} is also called internally. It then reads the calldata of the outer function instead of its argument.`,
    related: [{ span: call.span, message: "The internal call is here." }],
  };
}

/** Whether a value is a parameter of the run's root that lies at a position or, for an internal root, may. */
function liesAt({ root, external }: Run, argument: Term, position: bigint): boolean {
  const [symbol, ...others] = rootsOf(argument);
  const isPlain = symbol && others.length === 0 && argument.operator !== "sum";
  const parameter =
    isPlain && root?.parameters.find(({ name }) => [name, `${name}.offset`].includes(symbol.name ?? ""));
  return !!root && !!parameter && (!external || headPosition(root, parameter) === position);
}

function* differingLayouts(reads: readonly Read[]): Iterable<Hit> {
  const layouts = reads.flatMap((at) => {
    const { position } = at;
    const { root } = at.run;
    const parameter = root && parameterAt(root, position);
    return parameter ? [{ at, position, root, parameter }] : [];
  });
  const isValue = ({ parameter: { type } }: (typeof layouts)[number]): boolean => !("location" in type);
  const [first, ...rest] = layouts.filter(isValue);
  const other = rest.find(
    ({ position, parameter }) => position === first?.position && parameter.type.kind !== first.parameter.type.kind,
  );
  if (!first || !other) return;
  yield {
    at: other.at,
    span: other.at.step.span,
    severity: "warning",
    message: `${quoteStep(other.at.step)} reads ${code(first.parameter.name)} when ${code(first.root.name)} is the entry point, but ${code(other.parameter.name)}, of another type, when ${code(other.root.name)} is.`,
    help: "Pass the value as an argument.",
    related: [first, other].map(({ parameter }) => ({ span: parameter.span, message: "This lies at that position." })),
  };
}
