import { always, isSlipOfSelector, misencodingOf, selectorOf, type Site, suspected } from "../../query/index.js";
import type { ErrorDeclaration, Type } from "../../solidity/model.js";
import { finding, note, type Rule } from "../rule.js";
import { code, misencoded } from "../say.js";

type Known = Omit<ErrorDeclaration, "span"> & Partial<ErrorDeclaration>;

function builtIn(name: string, abiType: string, type: Type, selector: bigint): Known {
  return {
    name,
    signature: `${name}(${abiType})`,
    selector,
    parameters: [{ name: "", type, abiType, written: abiType, indexed: false }],
  };
}

const BUILT_IN = [
  builtIn("Error", "string", { kind: "bytes", location: "memory" }, 0x08c379a0n),
  builtIn("Panic", "uint256", { kind: "uint", bits: 256 }, 0x4e487b71n),
];

export const errorMismatch: Rule = {
  id: "error-mismatch",
  severity: "warning",
  summary: "A `revert` gives a selector or arguments that contradict the error that is declared for it.",
  explanation:
    "Callers and tools recognise an error by the first four bytes of the hash of its signature, and decode what " +
    "follows by its parameters. solc checks neither for a `revert` in assembly, so a selector that loses a digit " +
    "or outlives a change of the parameters is not decoded and not caught.\n\n" +
    "The rule reports a selector of no declared error if it is one digit away from one, or is that of the same " +
    "name with slightly different parameters. It also reports a declared error whose arguments are cut short, or " +
    "lie at the wrong end of their words. Any other selector stays quiet, as its error may be declared in another " +
    "file or contract.",
  help: "Take the selector from `Name.selector`, or correct the number.",
  bad: `error NotAllowed();

function refuse() external pure {
    assembly {
        mstore(0x00, 0x3d693adb)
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
  ignoresCallers: true,
  *check(q) {
    for (const site of q.builtins("revert")) {
      const data = site.callers.length === 0 && q.unit && selectorOf(site);
      if (!data) continue;
      const { selector } = data;
      const errors = errorsFor(site);
      const declared = errors.find((error) => error.selector === selector);
      const fault = declared && misencodingOf(site, declared.parameters, 4n);
      const meant = declared ? undefined : errors.find((error) => isSlipOfSelector(selector, error));
      const { span } = declared ?? meant ?? {};
      const related = [note(span && { span }, "The error is declared here.")];
      if (fault && fault.kind !== "unpadded") {
        const help = "Lay the arguments out as the ABI encodes them, or use `revert Name(…)` in Solidity.";
        const at = fault.kind === "misaligned" ? fault.store?.span : undefined;
        yield finding(site, always, "possible", misencoded(fault, code(declared.signature), declared.parameters), {
          span: at,
          help,
          related,
        });
      } else if (meant) {
        const message = `This reverts with the selector ${digitsOf(selector)}, which is that of no declared error. ${code(meant.signature)} has ${digitsOf(meant.selector)}, so callers do not recognise it.`;
        yield finding(site, suspected, "certain", message, { span: data.store.span, related });
      }
    }
  },
};

const digitsOf = (selector: bigint): string => `0x${selector.toString(16).padStart(8, "0")}`;

function errorsFor({ block, query: { unit } }: Site): Known[] {
  const contracts = [...(block?.owner.contract?.linearization ?? []), ...(unit?.contracts ?? [])];
  return [...BUILT_IN, ...(unit?.errors ?? []), ...contracts.flatMap(({ errors }) => errors)];
}
