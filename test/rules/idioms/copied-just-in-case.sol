contract Example {
    function trailer(bytes calldata data) external pure returns (bytes32 hash) {
        assembly {
            calldatacopy(0, add(data.offset, sub(data.length, 0x40)), 0x40)
            if gt(data.length, 0x3f) { hash := keccak256(0, 0x40) }
        }
    }
}
