interface Token {
    function decimals() external returns (uint8);
}

contract Example {
    mapping(address => uint256) credit;

    function deposit(Token token) external {
        token.decimals();
        assembly {
            if iszero(call(gas(), token, 0, 0x60, 4, 0, 0x20)) { revert(0, 0) }
            if returndatasize() { if iszero(mload(0)) { revert(0, 0) } }
        }
        credit[address(token)]++;
    }
}
