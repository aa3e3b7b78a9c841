contract Example {
    function digest(bytes32 word) external view returns (bytes32 hash) {
        assembly {
            mstore(0, word)
            mstore(0x20, 0)
            pop(staticcall(gas(), 2, 0, 0x20, 0x20, 0x20))
            hash := mload(0x20)
        }
    }
}
