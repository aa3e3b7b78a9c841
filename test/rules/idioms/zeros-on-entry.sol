contract Zero {
    function nothing() external pure returns (uint256) {
        assembly { return(0x00, 0x20) }
    }
}
