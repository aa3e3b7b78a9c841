// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// save-gas.patch rewrites this in assembly, as a pull request might.
contract Orders {
    function abs(int256 x) public pure returns (int256 r) {
        r = x < 0 ? -x : x;
    }

    function max(uint256 a, uint256 b) public pure returns (uint256 r) {
        r = a > b ? a : b;
    }
}
