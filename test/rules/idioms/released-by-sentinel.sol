contract Example {
    function work() external {
        assembly {
            if gt(tload(7), 1) { revert(0, 0) }
            tstore(7, caller())
            sstore(0, 1)
            tstore(7, 1)
        }
    }
}
