import type { Callable, Type } from "../../solidity/model.js";
import { calldataLength, isInCalldata } from "../interpreter/solidity/values.js";
import type { Moment } from "../memory/exit.js";
import { loadAt } from "../memory/load.js";
import { isInMemory, objectAt, strideOf } from "../memory/objects.js";
import { combine, type Linear, number } from "../values/linear.js";
import { offsetBy } from "../values/operations.js";
import type { Term } from "../values/term.js";

/** Conditions on a function's arguments, as plain data. */

/** A number that a caller can see: a parameter or a member of one, or the length of either. */
export interface Quantity {
  /** As Solidity spells it, such as `buffer.data.length`. */
  readonly name: string;
  readonly parameter: number;
  readonly member?: number;
  readonly isLength: boolean;
}

/** Over the integers, without wrapping. */
export interface Sum {
  readonly constant: bigint;
  readonly parts: readonly { readonly quantity: Quantity; readonly factor: bigint }[];
}

export type Clause = {
  /** The tests on the way to the access that needs it. It is `related` where the function looks at the same values itself. */
  readonly guard: "none" | "unrelated" | "related";
} & (
  | {
      /** The sum is not negative. */
      readonly kind: "bound";
      readonly sum: Sum;
      /** How far below zero it may be without harm, as when a caller cuts a loaded word short. */
      readonly slack: bigint;
    }
  | { readonly kind: "memory"; readonly pointer: Quantity; readonly size: Sum; readonly mode: "read" | "write" }
);

/** The arguments of a call, with what holds when it is made. */
export interface Arguments extends Moment {
  readonly args: readonly Term[];
}

/** A narrower value may have dirty bits, which a condition in Solidity's terms would not see. */
const isWord = (type: Type): boolean => (type.kind === "uint" || type.kind === "fixed-bytes") && type.bits === 256;

export function quantitiesOf({ parameters }: Callable): Quantity[] {
  return parameters.flatMap(({ name, type }, parameter) => {
    const of = (path: string, held: Type, member?: number): Quantity[] => {
      const isLength = strideOf(held) !== undefined && (isInMemory(held) || isInCalldata(held));
      const place = { parameter, ...(member !== undefined && { member }), isLength };
      return isLength || isWord(held) ? [{ name: isLength ? `${path}.length` : path, ...place }] : [];
    };
    const members = type.kind === "struct" && isInMemory(type) ? type.members : [];
    return [...of(name, type), ...members.flatMap((member, index) => of(`${name}.${member.name}`, member.type, index))];
  });
}

/** The argument or member that a quantity is, or is the length of. */
export function holderOf({ parameter, member }: Quantity, { args, memory, known }: Arguments): Term | undefined {
  const argument = args[parameter];
  if (!argument || member === undefined) return argument;
  return objectAt(argument) && loadAt(memory, offsetBy(argument, 32n * BigInt(member)), known);
}

export function termOf(quantity: Quantity, given: Arguments): Term | undefined {
  const holder = holderOf(quantity, given);
  if (!holder || !quantity.isLength) return holder;
  return objectAt(holder) ? loadAt(given.memory, holder, given.known) : calldataLength(holder);
}

export function formOf({ constant, parts }: Sum, given: Arguments): Linear | undefined {
  let form = number(constant);
  for (const { quantity, factor } of parts) {
    const term = termOf(quantity, given);
    if (!term) return undefined;
    form = combine(form, given.known.integer(term), factor);
  }
  return form;
}
