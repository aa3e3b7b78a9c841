import { type BuiltinStep, findAfter, isBuiltin, type Step } from "../trace.js";
import { divide, isMultipleOf, type Linear, plus, shift } from "../values/linear.js";
import { MAX_WORD } from "../values/word.js";
import { allowedRegion, type Rights } from "./access.js";
import type { Access, Breach } from "./breach.js";
import { type Demand, extentOf, Flow } from "./demand.js";
import { placeOf } from "./write.js";

/** Each load that is looked at costs a walk over its block. */
const MAX_LOADS = 64;

const isOverread = (breach: Breach): boolean => breach.kind === "access" && breach.access.region.kind === "object";

/** Memory may be loaded or hashed across the edge of an object, if no byte from outside can make a difference. */
export function excuseSurplus(steps: readonly Step[], rights: Rights): void {
  const loads = steps.filter(
    (step): step is BuiltinStep => isBuiltin(step, "mload", "keccak256") && step.breaches.some(isOverread),
  );
  if (loads.length === 0 || loads.length > MAX_LOADS) return;
  const flow = new Flow(steps);
  for (const load of loads) {
    const demands = demandsOnSurplus(load, flow);
    const isAllowed = (demand: Demand): boolean =>
      partsNeeded(load, demand).some((part) => allowedRegion(part, demand.known, rights));
    if (demands?.every(isAllowed)) load.breaches = load.breaches.filter((breach) => !isOverread(breach));
  }
}

/** Undefined if the analysis has claimed anything of the word, which need not be true of bytes outside an object. */
export function demandsOnSurplus(load: BuiltinStep, flow: Flow): Demand[] | undefined {
  const { result, read, visit } = load;
  const origin = result?.possible === MAX_WORD ? result.origin : undefined;
  const isOpaque = load.name === "mload" ? origin?.kind === "load" && origin.address === read?.address : !!origin;
  const repeats = (later: Step): boolean | "stop" =>
    later.visit === visit ? later !== load && isBuiltin(later, load.name) && later.result === result : "stop";
  return isOpaque && !findAfter(load, repeats) ? flow.demandsOn(load) : undefined;
}

/** Ranges of which each holds all the bytes of a load that a demand is for. */
export function partsNeeded(load: BuiltinStep, demand: Demand): Access[] {
  if (!load.read) return [];
  const { address, size, region, mode } = load.read;
  const { start, end } = placeOf(demand.known, address, size, region);
  if (load.name !== "mload") return [{ address, size, region, mode, start, end }];
  const { from, endsInBits } = extentOf(demand);
  const inBytes = (bits: Linear): Linear[] =>
    isMultipleOf(shift(bits, -bits.constant), 8n) ? [divide(shift(bits, 7n), 8n)] : [];
  return endsInBits
    .flatMap(inBytes)
    .map((bytes) => ({ address, size, region, mode, start: shift(start, from), end: plus(start, bytes) }));
}
