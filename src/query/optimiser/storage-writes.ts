import { findAfter, findBefore, type Frame, isBuiltin, type Step, succeeds } from "../../analysis/trace.js";
import type { Term } from "../../analysis/values/term.js";
import type { Span } from "../../yul/ast.js";
import { encloses } from "../../yul/span.js";
import { walk } from "../../yul/walk.js";
import type { Query } from "../query.js";
import type { Site } from "../site.js";

/**
 * The stores that only a halt inside a Yul function keeps, with that halt. An optimiser that overlooks it takes them
 * for dead. Without `viaIR` it sees only blocks that name no Solidity variable.
 */
export function storesKeptByHalt(query: Query, viaIR: boolean): { readonly store: Site; readonly halt: Site }[] {
  const halting = new Set(query.builtins("return", "stop").map(({ run }) => run));
  const stores = viaIR
    ? [...query.builtins("sstore"), ...query.sites("solidity").filter(({ step }) => targetOf(step))]
    : query.builtins("sstore").filter(({ block }) => block?.references.size === 0);
  return stores.flatMap((store) => {
    const halt = halting.has(store.run) && haltThatLoses(store.step, viaIR);
    return halt ? { store, halt: store.at(halt) } : [];
  });
}

/** Equal for two stores to one place. */
function targetOf(step: Step): string | undefined {
  if (isBuiltin(step, "sstore")) return step.args.slice(0, 1).map(slotName).join();
  const target = step.kind === "solidity" && step.what === "store" ? step.expression : undefined;
  if (target?.kind === "variable") return target.variable.name;
  if (step.kind !== "solidity" || (target?.kind !== "member" && target?.kind !== "index")) return undefined;
  const [, base, index] = step.operands;
  return base?.origin?.kind === "slot"
    ? `${base.name ?? ""} ${target.kind === "member" ? target.name : (index?.id ?? "")}`
    : undefined;
}

const slotName = ({ origin, id }: Term): string => (origin?.kind === "slot" && origin.variable?.name) || `${id}`;

/** A load of the very same slot does not save a store: the optimiser puts the stored value in its place. */
function mayRead(step: Step, store: Step): boolean {
  if (step.kind !== "builtin") return step.kind === "solidity" && step.effects.calls;
  if (step.name !== "sload") return /^(call|callcode|delegatecall|staticcall|create2?)$/.test(step.name);
  const [read, written] = [step.args[0], store.kind === "builtin" ? store.args[0] : undefined];
  const isFixed = (slot: Term | undefined): boolean => slot?.value !== undefined || slot?.origin?.kind === "slot";
  return read !== written && !(isFixed(read) && (!written || isFixed(written)));
}

function haltThatLoses(store: Step, viaIR: boolean): Step | undefined {
  const target = targetOf(store);
  const isNeeded = (step: Step): boolean =>
    mayRead(step, store) || step.kind === "finish" || (!viaIR && step.kind === "exit");
  const [halts, discards] = [new Array<Step>(), new Set<Step>()];
  const need = findAfter(store, (step) => {
    if (isNeeded(step)) return true;
    if (succeeds(step)) halts.push(step);
    else if (targetOf(step) === target || step.next.length === 0) discards.add(step);
    return discards.has(step) ? "stop" : false;
  });
  if (need) return undefined;

  // The optimiser misses a halt only inside a function that also has a way back.
  const isOverlooked = (halt: Step): boolean =>
    findBefore(halt, (test) => {
      if (test === store) return "stop";
      const isInside = test.next.length > 1 ? functionAround(test, viaIR) : undefined;
      if (!isInside || isInside(store)) return false;
      return !!findAfter(test, (step) => (discards.has(step) ? !isInside(step) || "stop" : false));
    }) !== undefined;
  return halts.every(isOverlooked) ? halts[0] : undefined;
}

/** Tells the steps of the function in which a step lies. Only `viaIR` turns Solidity's functions into Yul. */
function functionAround({ visit, frame, span }: Step, viaIR: boolean): ((step: Step) => boolean) | undefined {
  const around: Span[] = [];
  if (visit) {
    walk(visit.body, (node) => {
      if (node.kind === "function" && encloses(node.span, span)) around.push(node.span);
    });
  }
  const definition = around.at(-1);
  if (definition) return (step) => encloses(definition, step.span);
  const isUnder = (other: Frame | undefined): boolean =>
    other !== undefined && (other === frame || isUnder(other.parent));
  return viaIR ? (step) => isUnder(step.frame) : undefined;
}
