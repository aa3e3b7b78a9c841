import type { Facts, Sighting } from "../../analysis/facts.js";
import { findAfter, findBefore, type Frame, isBuiltin, type Step, succeeds } from "../../analysis/trace.js";
import type { Term } from "../../analysis/values/term.js";
import type { BuildSettings } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import { walk } from "../../yul/walk.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep } from "../support/phrases.js";
import { encloses } from "../support/solidity-code.js";
import { optimisingSolc } from "./support/compiler-bugs.js";

export const solcDropsStorageWrite: Rule = {
  id: "solc-drops-storage-write",
  severity: "error",
  summary:
    "The optimiser of solc 0.8.13 to 0.8.16 can remove a store to storage before this halt " +
    "(StorageWriteRemovalBeforeConditionalTermination).",
  explanation:
    "These versions overlook that a function may end the call with `return` or `stop` on some paths, if it comes " +
    "back on others. A store before a call of it is removed when, once the function has come back, the slot is " +
    "always overwritten or the call reverts. On the halting path the store is then lost.\n\n" +
    "With `viaIR` this affects Solidity's own stores and functions. Without it, only Yul functions in a block " +
    "that names no Solidity variable are affected. The store survives if the optimiser happens to inline the " +
    "function first. Other versions, builds without the optimiser, and stores that another call may read stay quiet.",
  help: "Compile with solc 0.8.17 or later. Until then, make the test and halt in the function that stores.",
  bad: `function settle() external payable {
    assembly {
        function stopIfUnpaid() { if iszero(callvalue()) { stop() } }
        sstore(0, 1)
        stopIfUnpaid()
        sstore(0, 2)
    }
}`,
  good: `function settle() external payable {
    assembly {
        sstore(0, 1)
        if iszero(callvalue()) { stop() }
        sstore(0, 2)
    }
}`,
  exampleCompiler: { version: "0.8.13", optimizer: true },
  *checkFacts(facts) {
    const settings = optimisingSolc(facts, "0.8.13", "0.8.17");
    if (!settings) return;
    const halting = new Set(facts.builtins("return", "stop").map(({ run }) => run));
    const stores = settings.viaIR
      ? [...facts.builtins("sstore"), ...facts.steps("solidity").filter(({ step }) => targetOf(step))]
      : facts.builtins("sstore").filter(({ step }) => step.visit?.block?.references.size === 0);
    for (const at of stores) {
      const hit = halting.has(at.run) && checkStore(at, settings, facts);
      if (hit) yield hit;
    }
  },
};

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

function checkStore({ step: store, run }: Sighting, { viaIR, version }: BuildSettings, facts: Facts): Hit | undefined {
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
  const [halt] = halts;
  if (!halt || !halts.every(isOverlooked)) return undefined;
  const what = store.kind === "builtin" ? quoteStep(store) : `the store to ${code(facts.text(store.span))}`;
  return {
    at: { step: halt, run },
    span: halt.span,
    message: `solc ${version} can remove ${what}, because it overlooks that a function may end the call with ${quoteStep(halt)}. On that path the call succeeds without the store.`,
    related: [{ span: store.span, message: "This store is lost." }],
  };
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
