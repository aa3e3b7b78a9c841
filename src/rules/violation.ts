import type { Extent, Violation } from "../query/memory/index.js";
import { type Details, finding, type Hit, note } from "./rule.js";
import { pathTo, say } from "./say.js";

/** What the rules on memory share in their wording and their findings. */

/** A finding of a violation of the memory model. Its harm is certain if the damage is used, or misleads the compiler. */
export function violated(violation: Violation, isUsed: boolean, message: string, details: Details = {}): Hit {
  const { site, culprit, grounds, misleadsCompiler, use, reuse } = violation;
  const related = [
    ...pathTo(site),
    note(reuse, "This writes at the free memory pointer."),
    note(use === reuse || use?.is("finish") ? undefined : use, "The memory is used here."),
  ];
  return finding(
    culprit.sharesBlock(site) ? culprit : site,
    grounds,
    isUsed || misleadsCompiler ? "certain" : "possible",
    message,
    {
      span: culprit.isBuiltin ? culprit.span : violation.span,
      related,
      breaksModel: true,
      ...details,
    },
  );
}

/** The end of a sentence: what becomes of an object that the free pointer does not protect. */
export const consequenceOf = ({ reuse, use }: Violation): string =>
  reuse
    ? "later code writes over it while it is still in use"
    : `${use ? "it is returned, and " : ""}the next allocation or the ABI encoder writes over it`;

const padded = (address: bigint): string => `0x${address.toString(16).padStart(2, "0")}`;

/** Such as "bytes 0x24 to 0x43", or "`n` bytes at `p + 0x20`". */
export function bytesOf({ start, size }: Extent): string {
  if (start.constant !== undefined && size.constant !== undefined)
    return `bytes ${padded(start.constant)} to ${padded(start.constant + size.constant - 1n)}`;
  return say`${size.constant ?? size} ${size.constant === 1n ? "byte" : "bytes"} at ${start}`;
}

/** Such as "`mstore(0x24, x)` writes bytes 0x24 to 0x43". */
export const actionOf = (extent: Extent | undefined): string =>
  extent ? say`${extent.site} ${extent.mode}s ${bytesOf(extent)}` : "This code writes";

const VERBS = {
  keccak: "hashes",
  return: "returns",
  revert: "reverts with",
  create: "deploys",
  log: "logs",
  call: "sends",
};

/** What a builtin does with the range that it reads. */
export const verbOf = ({ site }: Extent): string =>
  Object.entries(VERBS).find(([stem]) => site.name.includes(stem))?.[1] ?? "reads";
