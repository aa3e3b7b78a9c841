// The legacy generator runs the right operand first, so `put` gets 0x60 although the left one never returns.
// run: demo(uint256) 1
pragma solidity ^0.8.24;

contract T {
    function fail() private pure returns (uint256) { revert(); }
    function put(uint256 at) private pure returns (uint256) {
        assembly { mstore(at, 1) } // expect: unproved violated
        bytes memory empty;
        uint256 length = empty.length;
        if (length != 0) assembly { mstore(0, length) return(0, 0x20) }
        return length;
    }
    function demo(uint256 x) external pure returns (uint256) {
        return x == 1 ? fail() + put(0x60) : put(0);
    }
}
