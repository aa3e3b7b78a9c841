library Borrower {
    function digest(uint256 word) internal pure returns (bytes32 result) {
        assembly {
            let saved := mload(0x80)
            mstore(0x80, word)
            result := keccak256(0x80, 0x20)
            mstore(0x80, saved)
        }
    }
}
