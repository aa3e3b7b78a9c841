contract Example {
    function selectorOf(address, bytes calldata data) external pure returns (bytes4 selector) {
        require(data.length >= 4);
        assembly {
            if iszero(eq(calldataload(0x24), 0x40)) { revert(0, 0) }
            selector := calldataload(0x64)
        }
    }
}
