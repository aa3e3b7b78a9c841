// The optimiser may drop any of these accesses, so none need run out of gas. A log cannot be dropped.
pragma solidity ^0.8.24;

contract T {
    function hashed(uint128 n) external pure {
        assembly { // expect: unproved violated
            pop(keccak256(mload(0x40), n))
            if gt(n, 0x100000000) { mstore(0x60, 1) }
        }
    }

    function copied(uint128 n) external pure {
        assembly { // expect: unproved violated
            calldatacopy(mload(0x40), 0, n)
            if gt(n, 0x100000000) { mstore(0x60, 1) }
        }
    }

    function stored(uint128 n) external pure {
        assembly { // expect: unproved violated
            mstore(add(mload(0x40), n), 1)
            if gt(n, 0x100000000) { mstore(0x60, 1) }
        }
    }

    function allOrNothing(uint256 n) external pure {
        assembly { // expect: unproved violated
            codecopy(mload(0x40), 0, sub(0, gt(n, 0x20)))
            mstore(n, 1)
        }
    }

    function logged(uint128 n) external {
        assembly { // expect: proved
            log0(mload(0x40), n)
            if gt(n, 0x100000000) { mstore(0x60, 1) }
        }
    }
}
