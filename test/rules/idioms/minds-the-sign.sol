contract Example {
    function third(int256 x) external pure returns (uint256 negative, int256 result) {
        assembly {
            negative := shr(255, x)
            result := div(x, 3)
        }
    }
}
