import type { Clause, Sum } from "./clause.js";

/** A condition in Solidity's terms, such as "`at + 32 <= data.length`". Its arithmetic does not wrap. */
export const conditionText = (clauses: readonly Clause[]): string => clauses.map(clauseText).join(" and ");

const LARGEST_DECIMAL = 9999n;

const numberText = (value: bigint): string => (value > LARGEST_DECIMAL ? `0x${value.toString(16)}` : `${value}`);

/** The summands of one sign. */
function sideText({ constant, parts }: Sum, sign: bigint): string {
  const summands = parts
    .filter(({ factor }) => factor * sign > 0n)
    .map(({ quantity, factor }) =>
      factor === sign ? quantity.name : `${numberText(factor * sign)} * ${quantity.name}`,
    );
  if (constant * sign > 0n) summands.push(numberText(constant * sign));
  return summands.join(" + ") || "0";
}

function clauseText(clause: Clause): string {
  if (clause.kind === "memory") {
    const { pointer, size } = clause;
    const bytes = size.parts.length === 0 ? sideText(size, 1n) : `\`${sideText(size, 1n)}\``;
    return `\`${pointer.name}\` points to ${bytes} reserved ${bytes === "1" ? "byte" : "bytes"}`;
  }
  const { sum } = clause;
  if (sum.parts.every(({ factor }) => factor > 0n)) return `\`${sideText(sum, 1n)} >= ${sideText(sum, -1n)}\``;
  if (sum.constant !== -1n) return `\`${sideText(sum, -1n)} <= ${sideText(sum, 1n)}\``;
  const strict = { ...sum, constant: 0n };
  return `\`${sideText(strict, -1n)} < ${sideText(strict, 1n)}\``;
}
