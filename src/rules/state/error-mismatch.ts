import type { Facts, Sighting } from "../../analysis/facts.js";
import { pieceValue } from "../../analysis/memory/load.js";
import type { BuiltinStep } from "../../analysis/trace.js";
import type { ErrorDeclaration } from "../../solidity/model.js";
import type { Hit, Rule } from "../old-rule.js";
import { code } from "../support/phrases.js";

type Known = Pick<ErrorDeclaration, "signature" | "selector"> & Partial<ErrorDeclaration>;

const BUILT_IN: readonly Known[] = [
  { signature: "Error(string)", selector: 0x08c379a0n },
  { signature: "Panic(uint256)", selector: 0x4e487b71n },
];

export const errorMismatch: Rule = {
  id: "error-mismatch",
  severity: "warning",
  summary: "A `revert` gives a selector that contradicts the error that is declared for it.",
  explanation:
    "Callers and tools recognise an error by the first four bytes of the hash of its signature. solc does not check " +
    "a selector that assembly writes as a number, so one that outlives a renaming, or loses a digit, is not decoded " +
    "and not caught.\n\n" +
    "The rule reports a selector of no declared error if it is one digit away from one, or if the contract declares " +
    "an error that nothing raises. Errors that are declared in another file stay quiet otherwise.",
  help: "Take the selector from `Name.selector`, or correct the number.",
  bad: `error NotAllowed();

function refuse() external pure {
    assembly {
        mstore(0x00, 0x82b42900)
        revert(0x1c, 0x04)
    }
}`,
  good: `error NotAllowed();

function refuse() external pure {
    bytes4 selector = NotAllowed.selector;
    assembly {
        mstore(0x00, selector)
        revert(0x00, 0x04)
    }
}`,
  checkFacts: (facts) =>
    facts.builtins("revert").flatMap((at) => (at.step.frame?.calls.length ? [] : (judge(at, facts) ?? []))),
};

const digitsOf = (selector: bigint): string => selector.toString(16).padStart(8, "0");

function judge(at: Sighting<BuiltinStep>, facts: Facts): Hit | undefined {
  const { read, memory, known, visit } = at.step;
  const [piece, other] = read && read.size.lo >= 4n ? memory.piecesAt(read, 4, known) : [];
  const word = piece && !other ? pieceValue(piece)?.value : undefined;
  const store = piece?.write?.step;
  const unit = facts.solidity?.unit;
  if (!word || !store || !unit) return undefined;
  const selector = word >> 224n;
  const owner = visit?.block?.owner.contract;
  const contracts = [...(owner?.linearization ?? []), ...unit.contracts];
  const errors = [...BUILT_IN, ...unit.errors, ...contracts.flatMap((contract) => contract.errors)];
  if (errors.some((error) => error.selector === selector)) return undefined;
  // A selector that the contract does not spell as a number was taken from an error that is declared elsewhere.
  const source = owner ? facts.text(owner.span) : "";
  const isLiteral = source.toLowerCase().includes(selector.toString(16));
  const meant: Known | undefined =
    errors.find((error) => isOneSlipFrom(selector, error.selector)) ??
    (isLiteral ? owner?.errors.find((error) => isNeverRaised(error, source)) : undefined);
  if (!meant) return undefined;
  return {
    at,
    span: store.span,
    message: `This reverts with the selector 0x${digitsOf(selector)}, which is that of no declared error. ${code(meant.signature)} has 0x${digitsOf(meant.selector)}, so callers do not recognise it.`,
    related: meant.span ? [{ span: meant.span, message: "The error is declared here." }] : [],
  };
}

/** One digit is wrong, or was dropped. */
function isOneSlipFrom(selector: bigint, right: bigint): boolean {
  const [written, digits] = [digitsOf(selector), digitsOf(right)];
  return Array.from(digits).some((_, index) => {
    const [before, after] = [digits.slice(0, index), digits.slice(index + 1)];
    return written === `0${before}${after}` || (written.startsWith(before) && written.endsWith(after));
  });
}

/** Neither its name nor its selector occurs in the contract's code, beyond the declaration. */
function isNeverRaised({ name, selector }: ErrorDeclaration, source: string): boolean {
  const words = source.replace(/\/\/.*|\/\*[^]*?\*\//g, "").split(/[^\w$]+/);
  const isSelector = (each: string): boolean => each.toLowerCase().includes(selector.toString(16));
  return words.filter((each) => each === name).length === 1 && !words.some(isSelector);
}
