contract Example {
    function approve(address token) external {
        assembly {
            if iszero(call(gas(), token, 0, 0x60, 4, 0, 0)) {
                pop(call(gas(), token, 0, 0x60, 4, 0, 0))
                if iszero(call(gas(), token, 0, 0x60, 4, 0, 0)) { revert(0, 0) }
            }
        }
    }
}
