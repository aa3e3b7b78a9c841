import { calldataReads, calldataValueAt, offsetLoadedFrom, show, succeeds } from "../../query/index.js";
import { finding, LAX_DECODING, type Rule } from "../rule.js";
import { code, say } from "../say.js";

export const uncheckedCalldataOffset: Rule = {
  id: "unchecked-calldata-offset",
  severity: "warning",
  summary: "An offset is taken from a calldata `bytes` value and followed with no bound.",
  explanation:
    "Solidity checks that a `bytes calldata` value lies inside the calldata, but nothing about offsets that are " +
    "encoded in it. If assembly follows one without comparing it with the length, the sender can point it outside " +
    "the value, at data that no hash or signature of the value covers.\n\n" +
    "It is a warning, since an author may let senders spoil their own calldata. A bound on the offset, before or " +
    "after, stays quiet. So do the offsets of an array or struct that Solidity itself would follow, and an " +
    "internal decoder that no external function of the project reaches.",
  help: "Revert unless the offset, and the length found there, keep the data within `.length`; or use `abi.decode`.",
  bad: `function amountOf(bytes calldata order) external pure returns (bytes32 id, uint256 amount) {
    id = keccak256(order);
    require(order.length >= 0x20);
    assembly {
        let at := calldataload(order.offset)
        amount := calldataload(add(order.offset, at))
    }
}`,
  good: `function amountOf(bytes calldata order) external pure returns (bytes32 id, uint256 amount) {
    id = keccak256(order);
    require(order.length >= 0x20);
    assembly {
        let at := calldataload(order.offset)
        if gt(at, sub(order.length, 0x20)) { revert(0, 0) }
        amount := calldataload(add(order.offset, at))
    }
}`,
  *check(q) {
    const assigned = q.sites("assign").filter(({ target }) => target?.suffix === "offset");
    for (const position of [...calldataReads(q).map((read) => read.position), ...assigned.map((site) => site.arg(0))]) {
      const { site } = position;
      const data = site.isWholeCall ? calldataValueAt(position) : undefined;
      const offset = data?.type?.kind === "bytes" ? offsetLoadedFrom(data, position) : undefined;
      const shown = offset && data?.length && show(site, { when: data.length.op("lt", offset), then: [succeeds] });
      if (!shown) continue;
      const message = say`The offset ${offset} comes from ${code(data.name)} and is followed with no bound. The sender can point it outside that value, at any other calldata.`;
      yield finding(site, shown, "possible", message, { cause: LAX_DECODING });
    }
  },
};
