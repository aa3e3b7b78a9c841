contract Example {
    uint256 constant ADMIN = 0x1111;
    uint256 constant GUARDIAN = 0x2222;

    function admin() external view returns (address account) {
        assembly { account := sload(ADMIN) }
    }

    function set(uint256 role, address account) external {
        assembly {
            let slot := or(mul(eq(role, 1), ADMIN), mul(eq(role, 2), GUARDIAN))
            if slot { sstore(slot, account) }
        }
    }
}
