// Each first block keeps to the model, but is not proved to. What it seems to compute must not prove the next.
pragma solidity ^0.8.24;

contract T {
    function scratch(uint256 x) internal pure {
        uint256 r;
        assembly { mstore(0, 0) mstore(x, 0x60) r := mload(0) }
        assembly { mstore(r, 1) } // expect: unproved violated
    }

    function stalePointer() internal pure {
        uint256 p;
        assembly { p := mload(0x40) }
        uint256[2] memory pair;
        pair[0] = 0;
        assembly { mstore(p, 0x60) p := mload(pair) }
        assembly { mstore(p, 1) } // expect: unproved violated
    }

    function pruned(uint256 x) internal pure {
        put(0);
        assembly { mstore(0, 0) mstore(and(x, 0x80), 1) if iszero(mload(0)) { revert(0, 0) } }
        put(0x60);
    }

    function put(uint256 at) private pure {
        assembly { mstore(at, 1) } // expect: unproved violated
    }
}
