/** Reads a precondition from the text that users see, so that its wording is tested along with its proof. */

type IsReserved = (start: bigint, size: bigint) => boolean;

export interface Condition {
  text: string;
  /** The Solidity expressions that it speaks of. */
  names: string[];
  holds: (values: bigint[], isReserved: IsReserved) => boolean;
}

const COMPARISON = /^`(.+) (<=|<|>=) (.+)`$/;
const POINTER = /^`(.+)` points to `?(.+?)`? reserved bytes?$/;

export function parseCondition(text: string): Condition {
  const quoted = (text.match(/`.*?`/g) ?? []).join(" ");
  const names = [...new Set(quoted.match(/\b[a-z_][\w.]*/gi))];
  const holds: Condition["holds"] = (values, isReserved) => {
    const factor = (name: string) => values[names.indexOf(name)] ?? BigInt(name);
    const product = (part: string) => part.split(" * ").reduce((total, each) => total * factor(each), 1n);
    const sum = (part = "") => part.split(" + ").reduce((total, each) => total + product(each), 0n);
    return text.split(" and ").every((clause) => {
      const [, pointer, size] = POINTER.exec(clause) ?? [];
      if (pointer) return isReserved(sum(pointer), sum(size));
      const [, left, operator, right] = COMPARISON.exec(clause) ?? [];
      if (!operator) throw new Error(`The condition has a clause of an unknown form: ${clause}`);
      return operator === ">=" ? sum(left) >= sum(right) : sum(left) + BigInt(operator === "<") <= sum(right);
    });
  };
  return { text, names, holds };
}
