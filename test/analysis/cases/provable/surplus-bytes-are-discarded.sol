// Each load may run past the array, and no byte from there can make a difference.
pragma solidity ^0.8.24;

contract T {
    function divided(bytes memory b, uint256 at) internal pure returns (address r) {
        require(at + 20 <= b.length);
        assembly { r := div(mload(add(add(b, 0x20), at)), exp(256, 12)) } // expect: proved
    }

    function inUnusedBits(bytes memory b, uint256 at) internal pure returns (bytes4 r) {
        require(at + 4 <= b.length);
        assembly { r := mload(add(add(b, 0x20), at)) } // expect: proved
    }

    function signed(bytes memory b, uint256 at) internal pure returns (int16 r) {
        require(at + 2 <= b.length);
        assembly { r := sar(240, mload(add(add(b, 0x20), at))) } // expect: proved
    }

    function shifted(bytes memory b, uint256 at, uint256 n) internal pure returns (uint256 r) {
        require(n <= 32 && at + n <= b.length);
        assembly { r := shr(sub(256, mul(8, n)), mload(add(add(b, 0x20), at))) } // expect: proved
    }

    function maskedByPower(bytes memory b, uint256 at, uint256 n) internal pure returns (bytes32 r) {
        require(n <= 32 && at + n <= b.length);
        assembly { r := and(mload(add(add(b, 0x20), at)), not(sub(exp(256, sub(32, n)), 1))) } // expect: proved
    }

    function onlyIfLongEnough(bytes memory b, bytes32 word) internal pure returns (bool r) {
        assembly { r := and(eq(mload(b), 0x20), eq(mload(add(b, 0x20)), word)) } // expect: proved
    }

    function hashedIfLongEnough(bytes memory b, bytes32 hash) internal pure returns (bool r) {
        assembly { r := gt(eq(keccak256(add(b, 0x20), 0x40), hash), lt(mload(b), 0x40)) } // expect: proved
    }
}
