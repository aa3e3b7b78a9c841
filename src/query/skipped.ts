import { findAfter, type Frame, type Run } from "../analysis/trace.js";
import { ZERO } from "../analysis/values/term.js";
import type { Callable, Statement, Variable } from "../solidity/model.js";
import type { Block, Expression, Span } from "../yul/ast.js";
import { encloses } from "../yul/span.js";
import { someNode } from "../yul/walk.js";
import { completionOf } from "./completion.js";
import { reach } from "./reach.js";
import type { Site } from "./site.js";
import { computes, matters, remainderAfter, statementsIn } from "./solidity-code.js";
import { variableAt } from "./storage/layout.js";

export interface Skip {
  readonly owner: Callable;
  readonly statement: Statement;
  /** It is a modifier's tail, or can never run. Otherwise it runs on other paths, and `leave` only seems meant. */
  readonly isSure: boolean;
}

/** What never runs because a `return` or a `stop` ends the call. */
export function* skippedBy({ step, run }: Site): Iterable<Skip> {
  const block = step.visit?.block;
  if (step.kind !== "builtin" || !block?.body || !step.frame) return;
  const skips = (owner: Callable, statements: readonly Statement[], isSure: boolean): Skip[] =>
    statements
      .filter((statement) => matters(statement) || (owner.returns.length > 0 && computes(statement)))
      .map((statement) => ({ owner, statement, isSure }));
  if (!completionOf(block.body).completes)
    yield* skips(block.owner, remainderAfter(block.owner.body, block.span).own, true);
  else if ((step.args[1] ?? ZERO) === ZERO && isInValueFunction(block.body, step.span))
    yield* skips(block.owner, remainderAfter(block.owner.body, block.span).own, false);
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
        if (kind === "placeholder") yield* skips(callee, tailOf(callee, span), true);
    }
    if (!parent || !site || callable.kind === "modifier") continue;
    if (frame.calls.length === parent.calls.length) {
      yield* skips(parent.callable, tailOf(parent.callable, site), true);
      continue;
    }
    const { own, shared } = remainderAfter(parent.callable.body, site);
    if (own.length + shared.length === 0) continue;
    if (!everReturns(run, site)) yield* skips(parent.callable, own, !run.speculative || !!run.contract);
    else if (looksLikeLeave) yield* skips(parent.callable, [...own, ...shared], false);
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

/** Whether a statement would only store constants that the latest stores before a site have put there already. */
export function isDoneBefore(site: Site, statement: Statement): boolean {
  const holds = (isSlot: (store: Site) => boolean, value: bigint | undefined): boolean => {
    const store = reach(site, {
      to: (earlier) => earlier.is("sstore", "tstore") && isSlot(earlier),
      backwards: true,
      inBlock: true,
    });
    return value !== undefined && store?.arg(1).constant === value;
  };
  if (statement.kind === "sequence") return statement.statements.every((each) => isDoneBefore(site, each));
  if (statement.kind === "assign") {
    const [target] = statement.targets;
    const value = statement.value.kind === "constant" ? statement.value.value : undefined;
    return target?.kind === "variable" && holds((store) => variableAt(store.arg(0), "slot") === target.variable, value);
  }
  if (statement.kind !== "assembly") return false;
  const { body, references } = statement.block;
  const named = (node: Expression | undefined): Variable | undefined =>
    node?.kind === "identifier" ? references.get(node.name)?.variable : undefined;
  const constantOf = (node: Expression | undefined): bigint | undefined =>
    node?.kind === "literal" ? node.value : named(node)?.value;
  return !!body?.statements.every((each) => {
    if (each.kind !== "call") return false;
    const [slot, value] = each.args;
    const isSlot = (store: Site): boolean =>
      store.is(each.callee.name) &&
      (constantOf(slot) === undefined
        ? !!named(slot) && variableAt(store.arg(0), "slot") === named(slot)
        : store.arg(0).constant === constantOf(slot));
    return holds(isSlot, constantOf(value));
  });
}
