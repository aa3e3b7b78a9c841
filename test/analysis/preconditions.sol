// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

library Raw {
    struct Buffer { uint256 used; bytes data; }

    function word(bytes memory data, uint256 at) internal pure returns (uint256 value) {
        assembly { value := mload(add(add(data, 0x20), at)) } // requires: `at + 32 <= data.length`
    }

    function chunk(bytes memory data, uint256 at) internal pure returns (bytes32 value) {
        assembly { value := mload(add(add(data, 0x20), at)) } // requires: `at + 32 <= data.length`
    }

    function short(bytes memory data, uint256 at) internal pure returns (uint16 value) {
        assembly { value := shr(240, mload(add(add(data, 0x20), at))) } // requires: `at + 2 <= data.length`
    }

    function set(uint256[] memory list, uint256 i, uint256 item) internal pure {
        assembly { mstore(add(add(list, 0x20), shl(5, i)), item) } // requires: `i < list.length`
    }

    function pick(uint256[4] memory table, uint256 i) internal pure returns (uint256 item) {
        assembly { item := mload(add(table, shl(5, i))) } // requires: `i <= 3`
    }

    function cut(uint256[] memory list, uint256 n) internal pure {
        assembly { mstore(list, n) } // requires: `n <= list.length`
    }

    function append(Buffer memory buffer, uint256 item) internal pure {
        assembly { // requires: `buffer.used + 32 <= buffer.data.length`
            mstore(add(add(mload(add(buffer, 0x20)), 0x20), mload(buffer)), item)
        }
    }

    function fill(bytes memory to, uint256 at, bytes calldata from) internal pure {
        assembly { // requires: `at + from.length <= to.length`
            calldatacopy(add(add(to, 0x20), at), from.offset, from.length)
        }
    }

    function clear(uint256[] memory list, uint256 count) internal pure {
        assembly { // requires: `count <= list.length`
            for { let i := 0 } lt(i, count) { i := add(i, 1) } { mstore(add(add(list, 0x20), shl(5, i)), 0) }
        }
    }

    function pair(uint256 p, uint256 a, uint256 b) internal pure {
        assembly { mstore(p, a) mstore(add(p, 0x20), b) } // requires: `p` points to 64 reserved bytes
    }

    function digest(uint256 p, uint256 size) internal pure returns (bytes32 h) {
        assembly { h := keccak256(p, size) } // requires: `p` points to `size` reserved bytes
    }

    function late(uint256 p) internal pure returns (bytes memory made) {
        made = new bytes(1);
        assembly { mstore(p, 1) } // requires: `p` points to 32 reserved bytes
    }

    function checked(uint256[] memory list, uint256 i) internal pure returns (uint256 item) {
        require(i <= list.length);
        assembly { item := mload(add(add(list, 0x20), shl(5, i))) }
    }

    // No condition on the arguments helps these.
    function narrow(uint256[] memory list, uint8 i) internal pure {
        assembly { mstore(add(add(list, 0x20), shl(5, i)), 0) }
    }

    function adopt(uint256 p) internal pure returns (bytes memory data) {
        assembly { mstore(p, 0) data := p }
    }

    function spoil(uint256[] memory list, uint256 i) internal pure {
        assembly { mstore(add(add(list, 0x20), shl(5, i)), 0) mstore(0x60, 1) }
    }
}
