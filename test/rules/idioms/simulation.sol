contract Example {
    function simulate() external {
        assembly {
            if call(gas(), address(), 0, 0, 0, 0, 0) { revert(0, 0) }
            returndatacopy(0, 0, returndatasize())
            return(0, returndatasize())
        }
    }
}
