interface Oracle {
    function price() external view returns (uint256);
}

library Prices {
    function price(Oracle oracle) internal view returns (uint256 answer) {
        assembly {
            mstore(0, 0xa035b1fe)
            if iszero(staticcall(gas(), oracle, 0x1c, 4, 0, 0x20)) { revert(0, 0) }
            answer := mload(0)
        }
    }
}
