// Every empty array may be the zero slot, so a word that is borrowed there, or from one of them, shows in all.
pragma solidity ^0.8.24;

contract T {
    function hashed(bytes memory data, uint256 x) internal pure returns (bytes32 h) {
        assembly { // expect: unproved violated
            mstore(0x60, x)
            h := keccak256(data, 0x20)
            mstore(0x60, 0)
        }
    }

    function element(bytes[2] memory pair, uint256 x) internal pure returns (uint256 n) {
        assembly { // expect: unproved violated
            mstore(0x41, x)
            n := mload(mload(pair))
            revert(0, 0)
        }
    }

    function borrowed(bytes memory a, uint256[] memory b, uint256 x) internal pure returns (uint256 n) {
        assembly { // expect: unproved violated
            let length := mload(a)
            mstore(a, x)
            n := mload(b)
            mstore(a, length)
        }
    }

    function neverEmpty(bytes memory data, uint256 x) internal pure returns (uint256 n) {
        require(data.length > 0);
        assembly { // expect: proved
            mstore(0x60, x)
            n := mload(data)
            mstore(0x60, 0)
        }
    }

    function onlyShrunk(bytes memory a, bytes memory b) internal pure returns (uint256 n) {
        assembly { // expect: proved
            mstore(a, shr(1, mload(a)))
            n := mload(b)
        }
    }
}
