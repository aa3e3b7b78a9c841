contract Example {
    uint256 status = 1;

    modifier locked() {
        require(status == 1);
        status = 2;
        _;
        status = 1;
    }

    function answer() external locked returns (bool) {
        assembly {
            sstore(status.slot, 1)
            mstore(0, 1)
            return(0, 0x20)
        }
    }
}
