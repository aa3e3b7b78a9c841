contract Example {
    function ask(address helper) external returns (uint256 answer) {
        assembly {
            if iszero(eq(extcodehash(helper), 0x1234)) { revert(0, 0) }
            mstore(0, 0x11223344)
            if iszero(call(gas(), helper, 0, 0x1c, 4, 0, 0x20)) { revert(0, 0) }
            answer := mload(0)
        }
    }
}
