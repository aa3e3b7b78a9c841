contract Layout {
    function first(uint256[2] memory pair) external pure returns (uint256[2] memory) {
        assembly {
            if iszero(eq(pair, 0x80)) { revert(0, 0) }
            mstore(0x80, 1)
        }
        return pair;
    }
}
