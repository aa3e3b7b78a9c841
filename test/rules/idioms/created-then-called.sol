interface Pair {
    function initialize() external;
}

contract Example {
    function create() external {
        address pair;
        assembly { pair := create(0, 0x60, 0x20) }
        Pair(pair).initialize();
    }
}
