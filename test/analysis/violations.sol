// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// A comment marks each step that is shown to break the memory model. The other functions are near misses.
contract Violations {
    struct Named { uint256 id; string name; }

    function pointerClobbered(uint256 x) external pure returns (bytes32 h) {
        assembly {
            mstore(0x40, x) // how: direct
            h := keccak256(0, 0x60)
        }
    }

    function zeroSlotClobbered(uint256 x) internal pure {
        assembly {
            mstore(0x60, x) // how: direct
        }
    }

    function clobberedPointerUsed(uint256 x) external pure {
        assembly {
            mstore(0x24, x) // how: clobbered-pointer-used
            revert(mload(0x40), 4)
        }
    }

    function wildOffset(bytes memory data, uint256 at) external pure {
        assembly {
            mstore(add(data, at), 1) // how: wild
        }
    }

    function trustedOffset(bytes memory data, uint256 at) internal pure {
        assembly { mstore(add(data, at), 1) }
    }

    function wrappedPointer(uint256 n) external pure returns (uint256 p) {
        assembly {
            p := mload(0x40)
            mstore(0x40, add(p, n)) // how: wild
        }
    }

    function offsetAsAddress(bytes calldata data) external pure returns (bytes32 h) {
        assembly {
            h := keccak256(data.offset, data.length) // how: foreign
        }
    }

    function oneTooMany(uint256[] memory list) internal pure returns (uint256 total) {
        assembly {
            for { let i := 0 } iszero(gt(i, mload(list))) { i := add(i, 1) } {
                let item := mload(add(add(list, 0x20), shl(5, i))) // how: overrun
                total := add(total, item)
            }
        }
    }

    function lengthBorrowed(bytes memory data) internal pure returns (bytes32 h) {
        assembly {
            let n := mload(data)
            mstore(data, 0x1901) // how: not-restored
            h := keccak256(add(data, 0x1e), add(n, 2))
        }
    }

    function wordAsLength(bytes32 word) internal pure returns (bytes memory out) {
        out = new bytes(32);
        assembly {
            mstore(out, word) // how: data-as-length
        }
    }

    function wordAsPointer(bytes32 name) external pure returns (Named memory made) {
        assembly {
            made := mload(0x40)
            mstore(0x40, add(made, 0x40))
            mstore(add(made, 0x20), name) // how: data-as-pointer
        }
    }

    function noLength() internal pure returns (bytes memory out) {
        assembly {
            out := mload(0x40) // how: no-length
            mstore(0x40, add(out, 0x20))
        }
    }

    function selectorSkipped(bytes memory data) internal pure returns (bytes memory rest) {
        assembly {
            rest := add(data, 4) // how: shifted
        }
    }

    function rewound(uint256 x) external pure returns (bytes memory out) {
        uint256 saved;
        assembly { saved := mload(0x40) }
        out = abi.encode(x);
        assembly {
            mstore(0x40, saved) // how: rewound
        }
    }

    function rewoundAfterLastUse(uint256 x) external pure returns (bytes32 h) {
        uint256 saved;
        assembly { saved := mload(0x40) }
        h = keccak256(abi.encode(x));
        assembly { mstore(0x40, saved) }
    }

    function unreserved() external pure returns (bytes memory out) {
        assembly {
            out := mload(0x40) // how: unreserved
            mstore(out, 0x20)
        }
    }

    function reservedAfterFilling() external pure returns (bytes memory out) {
        uint256 at;
        assembly {
            at := mload(0x40)
            out := at
        }
        fill(at);
        assembly { mstore(0x40, add(at, 0x40)) }
    }

    function fill(uint256 at) internal pure {
        assembly { mstore(at, 0x20) }
    }

    function undersized(bytes calldata data) external pure returns (bytes memory out) {
        assembly {
            out := mload(0x40)
            mstore(out, data.length)
            mstore(0x40, add(out, data.length)) // how: undersized
        }
    }
}
