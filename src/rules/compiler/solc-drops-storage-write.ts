import { always, storesKeptByHalt } from "../../query/index.js";
import { finding, note, type Rule } from "../rule.js";
import { say } from "../say.js";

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
  *check(q) {
    const settings = q.optimisedBy("0.8.13", "0.8.17");
    if (!settings) return;
    for (const { store, halt } of storesKeptByHalt(q, settings.viaIR)) {
      const message = say`solc ${settings.version} can remove ${store.isBuiltin ? "" : "the store to "}${store}, because it overlooks that a function may end the call with ${halt}. On that path the call succeeds without the store.`;
      yield finding(halt, always, "certain", message, { related: [note(store, "This store is lost.")] });
    }
  },
};
