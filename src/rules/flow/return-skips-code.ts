import type { Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, findAfter, type Frame, type Run } from "../../analysis/trace.js";
import { ZERO } from "../../analysis/values/term.js";
import type { Callable, Statement } from "../../solidity/model.js";
import type { Block, Span } from "../../yul/ast.js";
import { someNode } from "../../yul/walk.js";
import type { Hit, Rule, Severity } from "../old-rule.js";
import { code, quoteStep } from "../support/phrases.js";
import { computes, encloses, matters, remainderAfter, statementsIn } from "../support/solidity-code.js";
import { completionOf } from "./support/completion.js";

export const returnSkipsCode: Rule = {
  id: "return-skips-code",
  severity: "error",
  summary: "`return` or `stop` ends the call before a modifier's tail, or the caller's remaining code, has run.",
  explanation:
    "In assembly `return` does not return from the function. It ends the whole external call, and keeps its effects. " +
    "Checks and unlocks after a modifier's `_`, and whatever the calling function would do next, never happen.\n\n" +
    "It is an error when a modifier's tail is skipped, or code that follows a function which never returns. It is a " +
    "warning when a function ends the call on only some paths, where leaving the function seems meant, and its " +
    "caller has more to do. Proxies and direct-return helpers are judged where they are called, and stay quiet as " +
    "the last thing that a function or a branch does.",
  help: "Assign the function's return variables and let the block end, or run the skipped code before the `return`.",
  bad: `bool busy;

modifier guarded() {
    require(!busy);
    busy = true;
    _;
    busy = false;
}

function answer() external guarded returns (uint256) {
    assembly {
        mstore(0x00, 42)
        return(0x00, 0x20)
    }
}`,
  good: `bool busy;

modifier guarded() {
    require(!busy);
    busy = true;
    _;
    busy = false;
}

function answer() external guarded returns (uint256 result) {
    assembly {
        result := 42
    }
}`,
  *checkFacts(facts) {
    for (const at of facts.builtins("return", "stop")) {
      const skips = [...skippedBy(at)];
      const skip = skips.find(({ severity }) => severity === "error") ?? skips[0];
      if (skip) yield hit(at, skip);
    }
  },
};

interface Skip {
  readonly owner: Callable;
  readonly statement: Statement;
  readonly severity: Severity;
}

function* skippedBy({ step, run }: Sighting<BuiltinStep>): Iterable<Skip> {
  const block = step.visit?.block;
  if (!block?.body || !step.frame) return;
  const skips = (owner: Callable, statements: readonly Statement[], severity: Severity): Skip[] =>
    statements
      .filter((statement) => matters(statement) || (owner.returns.length > 0 && computes(statement)))
      .map((statement) => ({ owner, statement, severity }));
  if (!completionOf(block.body).completes)
    yield* skips(block.owner, remainderAfter(block.owner.body, block.span).own, "error");
  else if ((step.args[1] ?? ZERO) === ZERO && isInValueFunction(block.body, step.span))
    yield* skips(block.owner, remainderAfter(block.owner.body, block.span).own, "warning");
  // A fallback hands a call to one helper after another, until one answers it.
  const isDispatcher = run.root?.kind === "fallback" || run.root?.kind === "receive";
  const looksLikeLeave = !isDispatcher && ((step.args[1] ?? ZERO) === ZERO || block.owner.returns.length > 0);

  let inner: Frame | undefined;
  for (let frame: Frame | undefined = step.frame; frame; inner = frame, frame = frame.parent) {
    const { callable, parent, site } = frame;
    // A derived contract may replace these, so the run did not enter them.
    for (const { callee, span: invocation } of callable.modifiers) {
      if (invocation === inner?.site) break;
      if (!run.skipped.has(callee)) continue;
      for (const { kind, span } of statementsIn(callee.body))
        if (kind === "placeholder") yield* skips(callee, tailOf(callee, span), "error");
    }
    if (!parent || !site || callable.kind === "modifier") continue;
    if (frame.calls.length === parent.calls.length) {
      yield* skips(parent.callable, tailOf(parent.callable, site), "error");
      continue;
    }
    const { own, shared } = remainderAfter(parent.callable.body, site);
    if (own.length + shared.length === 0) continue;
    if (!everReturns(run, site)) yield* skips(parent.callable, own, run.speculative ? "warning" : "error");
    else if (looksLikeLeave) yield* skips(parent.callable, [...own, ...shared], "warning");
  }
}

/** A Yul function that has results is expected back, so `leave` was meant. */
const isInValueFunction = (body: Block, span: Span): boolean =>
  someNode(body, (each) => each.kind === "function" && each.outputs.length > 0 && encloses(each.span, span));

function tailOf({ body }: Callable, placeholder: Span): Statement[] {
  const { own, shared } = remainderAfter(body, placeholder);
  return [...own, ...shared];
}

function everReturns({ steps, exhausted }: Run, site: Span): boolean {
  const calls = steps.filter(({ kind, span }) => kind === "call" && span === site);
  return exhausted || calls.some((call) => findAfter(call, ({ frame }) => !frame?.calls.includes(site)));
}

function hit(at: Sighting<BuiltinStep>, { owner, statement, severity }: Skip): Hit {
  const name = code(owner.name || owner.kind);
  const skipped = owner.kind === "modifier" ? `the rest of the modifier ${name}` : `the rest of ${name}`;
  return {
    at,
    span: at.step.span,
    severity,
    message: `${quoteStep(at.step)} ends the whole call as a success, so ${skipped} never runs.`,
    related: [{ span: statement.span, message: "This is skipped." }],
  };
}
