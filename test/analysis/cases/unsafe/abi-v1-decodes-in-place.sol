// ABI coder v1 does not copy an array that it decodes from memory, so a write to the bytes shows in the array.
pragma solidity ^0.8.24;
pragma abicoder v1;

contract T {
    function demo(bytes memory data) internal pure {
        uint256[2] memory pair = abi.decode(data, (uint256[2]));
        pair[0] = 0;
        assembly { // expect: unproved violated
            mstore(add(data, 0x20), 0x60)
            mstore(mload(pair), 1)
        }
    }
}
