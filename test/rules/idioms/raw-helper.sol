contract Example {
    function rawDiv(uint256 x, uint256 d) internal pure returns (uint256 result) {
        assembly {
            result := div(x, d)
        }
    }

    function share(uint256 x, uint256 d) external pure returns (uint256) {
        return rawDiv(x, d);
    }
}
