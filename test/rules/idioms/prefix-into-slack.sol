library Hex {
    function prefixed(string memory digits) internal pure returns (string memory text) {
        assembly {
            let size := add(mload(digits), 2)
            mstore(digits, 0x3078)
            text := sub(digits, 2)
            mstore(text, size)
        }
    }
}
