// One path shows that a word is an element, and so an object. On the other it lies before the array, and is any value.
pragma solidity ^0.8.24;

contract T {
    function demo(bytes[] memory list, uint8 i) internal pure {
        assembly { // expect: unproved violated
            let at := add(list, shl(5, i))
            if gt(i, mload(list)) { revert(0, 0) }
            switch iszero(i)
            case 0 { pop(mload(at)) }
            default { if lt(mload(at), 0x60) { mstore(0x60, 1) } }
        }
    }
}
