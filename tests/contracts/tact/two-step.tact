message TransferOwnership {
    queryId: Int as uint64;
    newOwner: Address;
}

message AcceptOwnership {
    queryId: Int as uint64;
}

contract TwoStep {
    owner: Address;
    pending: Address?;

    init(owner: Address) {
        self.owner = owner;
    }

    receive() {}

    receive(msg: TransferOwnership) {
        require(sender() == self.owner, "Only the owner proposes a new one");
        self.pending = msg.newOwner;
    }

    receive(msg: AcceptOwnership) {
        require(sender() == self.pending, "Only the proposed owner accepts");
        self.owner = sender();
        self.pending = null;
    }

    get fun owner(): Address {
        return self.owner;
    }
}
