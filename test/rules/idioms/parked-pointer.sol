library Builder {
    function begin(uint256 word) internal pure returns (uint256 start) {
        assembly {
            start := mload(0x40)
            mstore(0x40, 0xffffffffffff)
            mstore(start, word)
        }
    }

    function finish(uint256 start) internal pure returns (bytes32 digest) {
        assembly {
            digest := keccak256(start, 0x20)
            mstore(0x40, start)
        }
    }
}
