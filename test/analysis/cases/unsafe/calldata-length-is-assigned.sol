// A block that touches no memory may give a calldata array any length, here one that wraps the address.
// run: demo(bytes) 0x20 0
pragma solidity ^0.8.24;

contract T {
    function pad(bytes calldata data) internal pure {
        assembly { mstore(add(mload(0x40), data.length), 1) } // expect: unproved violated
    }
    function demo(bytes calldata data) external pure returns (uint256) {
        assembly { data.length := sub(data.length, 0x20) }
        pad(data);
        bytes memory empty;
        return empty.length;
    }
}
