contract Example {
    function next(uint256 id) external pure returns (uint256 result) {
        assembly {
            result := add(id, 1)
        }
    }
}
