import { expect, test } from "vitest";
import { merged } from "../../src/findings/merge.js";
import { checkUnit } from "../../src/rules/index.js";
import { compile } from "../support/compile.js";
import { deploy, deployable } from "../support/deploy.js";

// Real faults that yulguard reports in the pinned Solady, each shown on an EVM.
const source = `
import {ERC4337} from "solady/src/accounts/ERC4337.sol";
import {LibBit} from "solady/src/utils/LibBit.sol";

contract Refuses {
    fallback() external { revert("no deposit"); }
}

contract Account is ERC4337 {
    address private immutable refuses = address(new Refuses());

    function entryPoint() public view override returns (address) { return refuses; }
    function _domainNameAndVersion() internal pure override returns (string memory, string memory) {}

    function revertDataSize(uint256 amount) external returns (uint256 size) {
        try this.withdrawDepositTo{gas: 1_000_000}(address(1), amount) {} catch (bytes memory reason) {
            size = reason.length;
        }
    }
}

contract Nibbles {
    function survivesAllocation(uint256 size) external pure returns (bool) {
        bytes memory input = new bytes(size);
        for (uint256 i; i < size; ++i) input[i] = 0xff;
        bytes memory nibbles = LibBit.toNibbles(input);
        bytes32 before = keccak256(nibbles);
        bytes memory other = new bytes(64);
        return other.length == 64 && keccak256(nibbles) == before;
    }
}`;

const { program, output } = compile({ "Example.sol": source }, { select: deployable });
const contracts = output.contracts["Example.sol"];

const reportedIn = (file: string, name: string) => {
  const { span } = program.unit(file).callables.find((callable) => callable.name === name);
  return merged(checkUnit(program, file).diagnostics)
    .filter(({ severity, span: at }) => severity !== "notice" && at.start > span.start && at.end < span.end)
    .map(({ rule }) => rule);
};

test("ERC4337.withdrawDepositTo loses the revert data to an overwritten free pointer", async () => {
  expect(reportedIn("solady/src/accounts/ERC4337.sol", "withdrawDepositTo")).toEqual(["free-pointer-clobbered"]);
  const call = await deploy(contracts.Account);
  expect((await call("revertDataSize(uint256)", [0n])).words).toEqual([100n]);
  expect((await call("revertDataSize(uint256)", [1n])).words).toEqual([0n]);
});

test("LibBit.toNibbles reserves by its input's address, so a long result is overwritten", async () => {
  const call = await deploy(contracts.Nibbles);
  expect((await call("survivesAllocation(uint256)", [32n])).words).toEqual([1n]);
  expect((await call("survivesAllocation(uint256)", [512n])).words).toEqual([0n]);
  expect(reportedIn("solady/src/utils/LibBit.sol", "toNibbles")).toEqual(["pointer-length-mixup"]);
});
