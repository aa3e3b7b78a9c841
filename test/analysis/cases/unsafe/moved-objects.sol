// Near misses of the ways in which a memory variable may be moved, left dangling or viewed as another type.
pragma solidity ^0.8.24;

contract T {
    struct Long { uint256 a; uint256 b; }
    struct Short { uint256 a; }

    function longerView(Short[] memory list) internal pure returns (Long[] memory seen) {
        assembly { seen := list } // expect: unproved violated
    }

    function storedThroughView(Long[] memory list) internal pure {
        Short[] memory seen;
        assembly { seen := list } // expect: unproved violated
        seen[0] = Short(1);
    }

    function usedAfterwards(bytes memory data) internal pure returns (uint256) {
        assembly { data := add(data, 0x40) } // expect: unproved violated
        return data.length;
    }

    function usedInNextIteration(bytes memory data) internal pure returns (uint256 total) {
        for (uint256 i; i < 2; ++i) {
            total += data.length;
            assembly { data := add(data, 0x40) } // expect: unproved violated
        }
    }

    function build() private pure returns (bytes memory out) {
        assembly { out := add(mload(0x40), 2) mstore(out, 1) mstore(0x40, add(out, 0x40)) }
    }

    function movedTooFar() internal pure returns (bytes memory out) {
        out = build();
        assembly { out := sub(out, 3) mstore(out, 4) } // expect: unproved violated
    }

    function movedWhileShared() internal pure returns (bytes memory out, bytes memory same) {
        same = out = build();
        assembly { out := sub(out, 2) mstore(out, 3) } // expect: unproved violated
    }

    function movedWhileStored(bytes[1] memory holder) internal pure returns (bytes memory out) {
        out = build();
        holder[0] = out;
        assembly { out := sub(out, 2) mstore(out, 3) } // expect: unproved violated
    }
}
