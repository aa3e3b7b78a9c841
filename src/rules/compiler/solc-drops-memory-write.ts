import { always, writesUnreadInBlock } from "../../query/index.js";
import { finding, note, type Rule } from "../rule.js";
import { say } from "../say.js";

export const solcDropsMemoryWrite: Rule = {
  id: "solc-drops-memory-write",
  severity: "error",
  summary: "The optimiser of solc 0.8.13 and 0.8.14 removes this write to memory (InlineAssemblyMemorySideEffects).",
  explanation:
    "Without `viaIR`, these versions optimise a block that names no Solidity variable as though it were a whole " +
    "program. A write to memory that the block does not read again is removed, even if later code needs it.\n\n" +
    "It is an error when the write moves the free pointer, or later assembly reads it. Other lost writes are " +
    "warnings. Other versions, builds without the optimiser and builds with `viaIR` stay quiet.",
  help: "Compile with solc 0.8.15 or later. Until then, merge the blocks, or name a Solidity variable in this one.",
  bad: `function digest() external view returns (bytes32 result) {
    assembly { mstore(0x00, caller()) }
    assembly { result := keccak256(0x00, 0x20) }
}`,
  good: `function digest() external view returns (bytes32 result) {
    assembly {
        mstore(0x00, caller())
        result := keccak256(0x00, 0x20)
    }
}`,
  exampleCompiler: { version: "0.8.13", optimizer: true },
  *check(q) {
    const settings = q.optimisedBy("0.8.13", "0.8.15");
    if (!settings || settings.viaIR) return;
    for (const { site, reader } of writesUnreadInBlock(q)) {
      const message = say`solc ${settings.version} removes ${site}, because its block names no Solidity variable and does not read that memory again. Later code sees the old contents.`;
      yield finding(site.span, always, reader || site.arg(0).constant === 0x40n ? "certain" : "possible", message, {
        related: [note(reader, "This reads the memory.")],
        cause: `the block at ${site.block?.span.start ?? 0}`,
      });
    }
  },
};
