library Padding {
    function clearTail(bytes memory data) internal pure {
        assembly { mstore(and(add(add(data, 0x3f), mload(data)), not(0x1f)), 0) }
    }
}
