contract Optional {
    function accepted(address token) external returns (bool ok) {
        (ok,) = token.call("");
        assembly {
            if returndatasize() { returndatacopy(0, 0, 0x20) }
            ok := and(ok, or(iszero(returndatasize()), eq(mload(0), 1)))
        }
    }
}
