// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Each block's comment gives its memory verdict.
contract Verdicts {
    function a(uint256 x) external pure returns (uint256 r) {
        assembly ("memory-safe") { r := shr(1, x) } // expect: untouched
    }
    function b(uint256 x, uint256 y) external pure returns (bytes32 r) {
        assembly ("memory-safe") { mstore(0, x) mstore(0x20, y) r := keccak256(0, 0x40) } // expect: proved
    }
    function c() external pure {
        assembly ("memory-safe") { // expect: proved
            let p := mload(0x40)
            returndatacopy(p, 0, returndatasize())
            revert(p, returndatasize())
        }
    }
    function d(uint256 x) external pure returns (bytes32 r) {
        assembly ("memory-safe") { // expect: proved
            let p := mload(0x40)
            mstore(0x60, x) mstore(0x40, x) mstore(0x20, x) mstore(0, x)
            r := keccak256(0, 0x80)
            mstore(0x60, 0) mstore(0x40, p)
        }
    }
    function e(uint256[] memory list) external pure {
        assembly ("memory-safe") { // expect: proved
            for { let i := 0 } lt(i, mload(list)) { i := add(i, 1) } { mstore(add(add(list, 0x20), shl(5, i)), i) }
        }
    }
    function f(address to) external {
        assembly ("memory-safe") { // expect: violated
            if iszero(call(gas(), to, 0, 0, 0, 0, 0)) { returndatacopy(0, 0, returndatasize()) revert(0, returndatasize()) }
        }
    }
    function g(uint256 x) external pure returns (bytes32 r) {
        assembly ("memory-safe") { mstore(0x24, x) r := keccak256(0, 0x44) } // expect: violated
    }
    function h() external pure returns (bytes memory out) {
        assembly ("memory-safe") { out := 0x40 } // expect: violated
    }
    function j(bytes memory data, uint256 at, uint256 x) internal pure {
        assembly ("memory-safe") { mstore(add(data, at), x) } // expect: unproved
    }
}

contract Context {
    uint256 constant WORD = 2 ** 5;
    struct Pair { uint256 id; bytes data; }

    function guarded(bytes memory data, uint256 at) internal pure returns (uint256 word) {
        require(at + WORD <= data.length);
        assembly { word := mload(add(add(data, WORD), at)) } // expect: proved
    }
    function guardCanWrap(bytes memory data, uint256 at) internal pure returns (uint256 word) {
        unchecked { require(at + WORD <= data.length); }
        assembly { word := mload(add(add(data, WORD), at)) } // expect: unproved
    }
    function guardOffByOne(uint256[] memory list, uint256 index) internal pure {
        if (index > list.length) revert();
        assembly { mstore(add(add(list, 0x20), shl(5, index)), 1) } // expect: unproved
    }
    function sizedByNew(bytes calldata input) internal pure returns (bytes memory out) {
        out = new bytes(input.length);
        assembly { calldatacopy(add(out, 0x20), input.offset, input.length) } // expect: proved
    }
    function member(Pair memory pair) internal pure returns (bytes32 id) {
        assembly { let data := mload(add(pair, 0x20)) id := keccak256(add(data, 0x20), mload(data)) } // expect: proved
    }
    function notAPointer(Pair memory pair) internal pure returns (uint256 size) {
        assembly { size := mload(mload(pair)) } // expect: unproved
    }
    function shrinks(uint256[] memory list, uint256 size) internal pure {
        assembly { if lt(size, mload(list)) { mstore(list, size) } } // expect: proved
    }
    function clamps(bytes memory data, uint256 size) internal pure returns (bytes32 id) {
        size = size < data.length ? size : data.length;
        assembly { id := keccak256(add(data, 0x20), size) } // expect: proved
    }
    function allocates(bytes calldata input) external pure returns (bytes memory out) {
        assembly { // expect: proved
            out := mload(0x40)
            mstore(out, input.length)
            calldatacopy(add(out, 0x20), input.offset, input.length)
            mstore(0x40, add(out, and(add(input.length, 0x3f), not(0x1f))))
        }
    }
    function usesEarlierAllocation(uint256 x) internal pure returns (bytes memory other) {
        uint256 p;
        assembly { p := mload(0x40) mstore(0x40, add(p, 0x20)) } // expect: proved
        other = new bytes(x);
        assembly { mstore(p, x) } // expect: proved
    }
    function usesStalePointer(uint256 x) internal pure returns (bytes memory other) {
        uint256 p;
        assembly { p := mload(0x40) } // expect: proved
        other = new bytes(x);
        assembly { mstore(p, x) } // expect: violated
    }
    function passesEnough() external pure returns (uint256) {
        return firstWord(new bytes(32));
    }
    function firstWord(bytes memory data) private pure returns (uint256 word) {
        assembly { word := mload(add(data, 0x20)) } // expect: proved
    }
    function failsBeforeWriting(uint256 size) internal pure {
        assembly { returndatacopy(returndatasize(), returndatasize(), gt(size, 5)) } // expect: proved
    }
    function asksForMemorySize() internal pure returns (uint256 size) {
        assembly { size := msize() } // expect: unproved
    }
}

contract Loops {
    function byPointer(uint256[] memory list) internal pure returns (uint256 total) {
        assembly { // expect: proved
            let end := add(list, shl(5, mload(list)))
            for { let p := list } iszero(eq(p, end)) {} { p := add(p, 0x20) total := add(total, mload(p)) }
        }
    }
    function downwards(uint256[] memory list) internal pure {
        assembly { for { let n := mload(list) } n { n := sub(n, 1) } { mstore(add(list, shl(5, n)), 0) } } // expect: proved
    }
    function testsAfterTheBody(uint256[] memory list) internal pure {
        assembly { // expect: proved
            if mload(list) {
                for { let i := 0 } 1 {} {
                    i := add(i, 1)
                    mstore(add(list, shl(5, i)), i)
                    if eq(i, mload(list)) { break }
                }
            }
        }
    }
    function oneTooMany(uint256[] memory list) internal pure {
        assembly { // expect: violated
            let n := mload(list)
            for { let i := 0 } iszero(gt(i, n)) { i := add(i, 1) } { mstore(add(add(list, 0x20), shl(5, i)), 0) }
        }
    }
    function inSolidity(uint256[] memory list) internal pure {
        for (uint256 i; i < list.length; ++i) {
            assembly { mstore(add(add(list, 0x20), shl(5, i)), i) } // expect: proved
        }
    }
    function recursive(uint256 depth) internal pure returns (bytes32 id) {
        assembly { // expect: proved
            function chain(n) -> digest {
                if n { mstore(0, chain(sub(n, 1))) digest := keccak256(0, 0x20) }
            }
            id := chain(depth)
        }
    }
    function recursiveAtAnyAddress(uint256 depth) internal pure {
        assembly { // expect: unproved
            function fill(at, n) { if n { mstore(at, n) fill(add(at, 0x20), sub(n, 1)) } }
            fill(0, depth)
        }
    }
}
