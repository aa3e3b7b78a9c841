contract Example {
    address owner;
    bool paused;

    constructor() {
        assembly { sstore(owner.slot, caller()) }
    }
}
