import {
  always,
  type CalldataRead,
  calldataReads,
  calldataValueAt,
  distanceToPlaced,
  headPosition,
  hex,
  isDynamic,
  sizeOfHeads,
} from "../../query/index.js";
import { layoutPinned } from "../idioms/calldata.js";
import { finding, type Hit, type Rule } from "../rule.js";
import { code, entryOf, say } from "../say.js";

const DECOY = "The sender's offsets decide what lies there, so it can differ from the value that Solidity decodes.";
/** A read beyond this is a way to get zeros. */
const FARTHEST = 0xffffn;
const DETAILS = { cause: "the assumed encoding", effect: { kind: "depends-on-junk" } } as const;

export const calldataEncodingAssumed: Rule = {
  id: "calldata-encoding-assumed",
  severity: "error",
  summary: "Assembly assumes that dynamic calldata lies where a standard encoder would put it.",
  explanation:
    "The ABI reaches dynamic values through offsets, and Solidity accepts any offsets that stay inside the calldata. " +
    "The sender can reorder the values, leave gaps or overlap them. Assembly that counts on the usual layout then " +
    "sees other data than Solidity does, so two requests can share a hash, or a check can look at a decoy.\n\n" +
    "It is an error to copy a range whose size is the distance to a separately encoded value, or to read at " +
    "a fixed distance past the head of a dynamic struct. A fixed position past the head of the function's own " +
    "arguments is an error too, and a warning when it is read in an internal function.\n\n" +
    "Code that follows the offsets or tests them stays quiet, as does the distance between slices of one value.",
  help: "Reach each dynamic value through its own `.offset` and `.length`, or revert unless the offsets are the usual ones.",
  bad: `struct Order { uint256 nonce; bytes action; bytes signature; }

function idOf(Order calldata order) external pure returns (bytes32 id) {
    bytes calldata signature = order.signature;
    assembly {
        let size := sub(signature.offset, order)
        calldatacopy(mload(0x40), order, size)
        id := keccak256(mload(0x40), size)
    }
}`,
  good: `struct Order { uint256 nonce; bytes action; bytes signature; }

function idOf(Order calldata order) external pure returns (bytes32 id) {
    bytes calldata action = order.action;
    assembly {
        let p := mload(0x40)
        mstore(p, calldataload(order))
        calldatacopy(add(p, 0x20), action.offset, action.length)
        id := keccak256(p, add(action.length, 0x20))
    }
}`,
  except: [layoutPinned],
  *check(q) {
    for (const read of calldataReads(q)) {
      const hit = spansValues(read) ?? pastStructHead(read) ?? pastArgumentHead(read);
      if (hit) yield hit;
    }
  },
};

function spansValues({ site, size }: CalldataRead): Hit | undefined {
  const ends = size && distanceToPlaced(size);
  if (!ends) return undefined;
  const from = ends.from ? code(ends.from.name) : "a fixed position";
  const message = say`${site} copies the calldata from ${from} up to ${code(ends.to.name)}, which assumes the usual order of encoding. The sender sets the offsets, and can move data out of that range or into it.`;
  return finding(site, always, "certain", message, DETAILS);
}

function pastStructHead({ site, position }: CalldataRead): Hit | undefined {
  const struct = calldataValueAt(position);
  if (struct?.type?.kind !== "struct" || !isDynamic(struct.type)) return undefined;
  const [distance = 0n, head] = [position.distanceFrom(struct.start), sizeOfHeads(struct.type.members)];
  const message = say`${site} reads ${hex(distance)} bytes into ${code(struct.name)}, whose head ends at ${hex(head)}. ${DECOY}`;
  return distance < head ? undefined : finding(site, always, "certain", message, DETAILS);
}

function pastArgumentHead({ site, position: { constant: position } }: CalldataRead): Hit | undefined {
  const { root, isWholeCall, callers } = site;
  if (position === undefined || !isWholeCall || root?.kind !== "function") return undefined;
  if (!root.parameters.some(({ type }) => isDynamic(type)) || position < headPosition(root) || position > FARTHEST)
    return undefined;
  const message = say`${site} reads position ${hex(position)}, past the head of the arguments of ${entryOf(site)}. ${DECOY}`;
  // A helper may serve other entry points, on paths that this one never takes.
  return finding(site, always, callers.length > 0 ? "possible" : "certain", message, DETAILS);
}
