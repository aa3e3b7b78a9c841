// Safe forms whose proof needs a bound on a loop, or a distinction of cases.
pragma solidity ^0.8.24;

contract T {
    function digits(uint256 value) internal pure returns (string memory out) {
        assembly { // expect: proved
            let end := add(mload(0x40), 110)
            mstore(0x40, end)
            for { out := end } value { value := div(value, 10) } {
                out := sub(out, 1)
                mstore8(out, add(48, mod(value, 10)))
            }
            let n := sub(end, out)
            out := sub(out, 0x20)
            mstore(out, n)
        }
    }

    function oneDigitShort(uint256 value) internal pure {
        assembly { // expect: unproved
            for { let at := add(mload(0x40), 77) } value { value := div(value, 10) } {
                at := sub(at, 1)
                mstore8(at, 0)
            }
        }
    }

    function countedByStores(uint256[] memory all) internal pure returns (uint256[] memory out) {
        out = new uint256[](8);
        uint256 count;
        for (uint256 i; i < all.length; ++i) if (all[i] != 0) out[count++] = all[i];
        assembly { mstore(out, count) } // expect: proved
    }

    function cutIfShorter(bytes memory data, uint256 n) internal pure {
        assembly { mstore(mul(lt(n, mload(data)), data), n) } // expect: proved
    }

    function roundedUp(uint256 n) private pure returns (uint256) {
        if (n % 32 != 0) n += 32 - (n % 32);
        return n;
    }

    function roundedInCallee(bytes calldata data) external pure returns (bytes memory out) {
        uint256 size = roundedUp(data.length);
        assembly { // expect: proved
            out := mload(0x40)
            mstore(out, data.length)
            mstore(0x40, add(add(out, 0x20), size))
        }
    }

    function cursor(bytes memory data) internal pure returns (uint256 total) {
        assembly { // expect: proved
            for { let end := add(data, mload(data)) } lt(data, end) {} {
                data := add(data, 1)
                total := add(total, and(mload(data), 0xff))
            }
        }
    }

    function body() private pure returns (bytes memory out) {
        assembly { out := add(mload(0x40), 2) mstore(out, 1) mstore(0x40, add(out, 0x40)) }
    }

    function prefixed() internal pure returns (bytes memory out) {
        out = body();
        assembly { let n := mload(out) mstore(out, 0x3078) out := sub(out, 2) mstore(out, add(n, 2)) } // expect: proved
    }
}
