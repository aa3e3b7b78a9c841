// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// Plain Solidity. save-gas.patch rewrites it in assembly, as a pull request might.
contract Orders {
    function abs(int256 x) public pure returns (int256 r) {
        r = x < 0 ? -x : x;
    }

    function max(uint256 a, uint256 b) public pure returns (uint256 r) {
        r = a > b ? a : b;
    }

    function priceOf(bytes memory order) public pure returns (uint256) {
        require(order.length >= 64);
        return word(order, 32);
    }

    function word(bytes memory data, uint256 at) private pure returns (uint256 r) {
        for (uint256 i; i < 32; ++i) r = (r << 8) | uint8(data[at + i]);
    }
}
