// In each, a byte from past the array can make a difference.
pragma solidity ^0.8.24;

contract T {
    function oneByteMore(bytes memory b, uint256 at) internal pure returns (uint256 r) {
        require(at + 2 <= b.length);
        assembly { r := shr(232, mload(add(add(b, 0x20), at))) } // expect: unproved violated
    }

    function maskTooWide(bytes memory b, uint256 at, uint256 n) internal pure returns (bytes32 r) {
        require(n < 32 && at + n <= b.length);
        assembly { // expect: unproved violated
            r := and(mload(add(add(b, 0x20), at)), not(shr(shl(3, add(n, 1)), not(0))))
        }
    }

    function alsoTested(bytes memory b, uint256 at) internal pure returns (uint256 r) {
        require(at < b.length);
        assembly { // expect: unproved violated
            let word := mload(add(add(b, 0x20), at))
            if word { r := byte(0, word) }
        }
    }

    function keptForNextIteration(bytes memory b) internal pure returns (uint256 r) {
        assembly { // expect: unproved violated
            let last := 0
            for { let i := 0 } lt(i, mload(b)) { i := add(i, 1) } {
                r := add(r, last)
                last := mload(add(add(b, 0x20), i))
            }
        }
    }

    function loadedTwice(bytes memory b) internal pure {
        assembly { // expect: unproved violated
            let end := add(add(b, 0x20), mload(b))
            let before := mload(end)
            mstore(mload(0x40), not(before))
            if xor(before, mload(end)) { mstore(0x60, 1) }
        }
    }

    function eachExcusesTheOther(bytes memory a, bytes memory b) internal pure returns (uint256 r) {
        assembly { r := and(iszero(mload(add(a, 0x20))), iszero(mload(add(b, 0x20)))) } // expect: unproved violated
    }
}
