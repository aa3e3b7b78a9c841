contract Example {
    function deploy(address factory, address expected) external {
        assembly {
            pop(call(gas(), factory, 0, 0, 0, 0, 0))
            if iszero(extcodesize(expected)) { revert(0, 0) }
        }
    }
}
