import { isLocal } from "../../../solidity/context.js";
import { anything, none, operandsOf, storageRead } from "../../../solidity/effects.js";
import type { Expression, Statement } from "../../../solidity/model.js";
import { isValue } from "../../../solidity/types.js";
import { isInMemory } from "../../memory/objects.js";
import type { Term } from "../../values/term.js";
import type { State } from "../state.js";
import { writePart } from "./data.js";
import { applyEffects } from "./effects.js";
import type { Evaluator } from "./expressions.js";
import { inAnyOrder } from "./order.js";
import { anyValue, bind, cleaned, isInStorage } from "./values.js";

/** Nothing is stored until the value and the places of all targets are known. */
export function assign(evaluator: Evaluator, { targets, value }: Statement & { kind: "assign" }, state: State): void {
  const places = targets.map((target) => (target ? operandsOf(target) : []));
  const [values = [], ...parts] = inAnyOrder(state, [value, ...places.flat()], (each, path) =>
    evaluator.values(each, path),
  );
  // Both generators store from right to left, which shows where assembly has made two targets one.
  for (const [index, target] of [...targets.entries()].reverse()) {
    const operands = parts.splice(parts.length - (places[index]?.length ?? 0)).flat();
    if (!target) continue;
    const given = values[index] ?? anyValue("a value", target.type, { origin: { kind: "unknown" } });
    store(evaluator, target, operands, given, state);
  }
}

function store(evaluator: Evaluator, target: Expression, operands: readonly Term[], value: Term, state: State): void {
  const effects = isInStorage(target.type) ? storageRead : none;
  if (target.kind === "variable" && isLocal(target.variable)) {
    bind(state, target.variable, value);
  } else if (target.kind === "variable") {
    applyEffects(state, evaluator.use(state, "store", target, [value], effects), effects);
    const isKept = isValue(target.type) && target.variable.kind !== "immutable";
    state.world = new Map(isKept ? [[target.variable, cleaned(value, target.type)]] : []);
  } else if (target.kind === "member" || target.kind === "index") {
    const [base, index] = evaluator.locate(target, operands, state);
    const step = evaluator.use(state, "store", target, [value, base, index], effects);
    applyEffects(state, step, effects);
    if (isInMemory(target.base.type)) writePart(state, step, target, base, index, value);
    else state.world = new Map();
  } else applyEffects(state, evaluator.use(state, "store", target, [value, ...operands], anything), anything);
}
