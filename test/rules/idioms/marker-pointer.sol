library Marked {
    function size(bytes memory data) internal pure returns (uint256 count) {
        assembly {
            count := mload(data)
            if eq(data, 2) { count := not(0) }
        }
    }

    function unlimited() internal pure returns (uint256) {
        bytes memory marker;
        assembly { marker := 2 }
        return size(marker);
    }
}
