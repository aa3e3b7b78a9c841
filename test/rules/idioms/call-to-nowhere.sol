library Steered {
    function skip(bytes32 digest) internal view returns (bool ok) {
        assembly {
            mstore(0x00, digest)
            ok := staticcall(gas(), 0, 0x00, 0x40, 0, 0)
        }
    }
}
