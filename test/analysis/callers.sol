// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Raw} from "Raw.sol";

contract Callers {
    function guarded(bytes memory data, uint256 at) internal pure returns (uint256) {
        require(at + 32 <= data.length);
        return Raw.word(data, at); // call: met
    }

    function looping(uint256[] memory list) internal pure {
        for (uint256 i; i < list.length; ++i) Raw.set(list, i, 0); // call: met
    }

    function oneTooMany(uint256[] memory list) internal pure {
        for (uint256 i; i <= list.length; ++i) Raw.set(list, i, 0); // call: broken
    }

    function passedOn(bytes memory data, uint256 at) internal pure returns (uint256) {
        return Raw.word(data, at); // call: not-shown
    }

    function open(bytes memory data, uint256 at) external pure returns (uint256) {
        return Raw.word(data, at); // call: broken
    }

    function cutShort(bytes memory data, uint256 at) external pure returns (bytes1) {
        require(at < data.length);
        return bytes1(Raw.chunk(data, at)); // call: not-shown
    }

    function shrunk(uint256[] memory list) internal pure {
        require(list.length > 2);
        Raw.cut(list, 1); // call: met
        Raw.set(list, 2, 0); // call: not-shown
    }

    function viaPrivate() external pure {
        second(new uint256[](2));
    }

    function second(uint256[] memory list) private pure {
        Raw.set(list, 1, 0); // call: met
    }

    function reserved() external pure {
        uint256 p;
        assembly { p := mload(0x40) mstore(0x40, add(p, 0x40)) }
        Raw.pair(p, 1, 2); // call: met
        Raw.late(p); // call: met
        Raw.pair(p + 0x20, 1, 2); // call: broken
    }

    function free() external pure {
        uint256 p;
        assembly { p := mload(0x40) }
        Raw.pair(p, 1, 2); // call: met
        Raw.late(p); // call: not-shown
    }

    function inside(uint256[] memory list, bytes[] memory pointers) internal pure {
        require(list.length > 1 && pointers.length > 1);
        (uint256 p, uint256 q) = (0, 0);
        assembly { p := list q := pointers }
        Raw.digest(q + 32, 64); // call: met
        Raw.pair(p + 32, 1, 2); // call: met
        Raw.pair(q + 32, 1, 2); // call: not-shown
        Raw.pair(p, 1, 2); // call: not-shown
    }

    function indirect() internal pure returns (function(uint256[] memory, uint256) pure) { // call: not-shown
        return Raw.cut;
    }
}
