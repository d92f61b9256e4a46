import "@stdlib/deploy";

message Add {
    queryId: Int as uint64;
    amount: Int as uint32;
}

contract Counter with Deployable {
    value: Int as uint32 = 0;

    receive(msg: Add) {
        require(msg.amount <= 100, "At most 100 at a time");
        self.value += msg.amount;
    }

    receive("increment") {
        self.value += 1;
    }

    get fun value(): Int {
        return self.value;
    }
}
