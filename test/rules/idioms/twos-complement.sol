contract Example {
    function negated(uint256 x) external pure returns (uint256 result) {
        assembly {
            result := sub(0, x)
        }
    }
}
