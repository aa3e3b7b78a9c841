// Memory that is reserved and never touched costs no gas, so neither the free pointer nor a length need be small.
pragma solidity ^0.8.24;

contract T {
    function pointer() internal pure {
        assembly { if gt(mload(0x40), 0x100000000) { mstore(0x60, 1) } } // expect: unproved violated
    }

    function length(bytes memory data) internal pure {
        assembly { if gt(mload(data), 0x100000000) { mstore(0x60, 1) } } // expect: unproved violated
    }

    function reserve(uint128 n) external pure {
        assembly { mstore(0x40, add(mload(0x40), n)) } // expect: unproved
    }

    function forge(uint128 n) external pure returns (bytes memory out) {
        assembly { // expect: unproved
            out := mload(0x40)
            mstore(out, n)
            mstore(0x40, add(out, add(n, 0x20)))
        }
    }

    function reserveAsMany(uint256[] memory list) internal pure {
        assembly { mstore(0x40, add(mload(0x40), shl(6, mload(list)))) } // expect: proved
    }
}
