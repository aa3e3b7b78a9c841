contract Example {
    function copy(bytes32 word) external view returns (bytes32 same) {
        assembly {
            mstore(0, word)
            pop(staticcall(gas(), 4, 0, 0x20, 0x20, 0x20))
            same := mload(0x20)
        }
    }
}
