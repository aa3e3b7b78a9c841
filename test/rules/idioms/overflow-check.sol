contract Example {
    function largestFactor(uint256 b) external pure returns (uint256 limit) {
        assembly {
            limit := div(not(0), b)
        }
    }
}
