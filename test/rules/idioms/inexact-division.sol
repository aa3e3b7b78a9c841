contract Example {
    function isInexact(int256 n, int256 d) external pure returns (bool inexact) {
        assembly { inexact := gt(smod(n, d), 0) }
    }
}
