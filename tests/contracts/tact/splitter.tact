struct Terms {
    note: String?;
    minimum: Int as coins;
}

message SetPayees {
    percents: map<Address, Int as uint8>;
    terms: Terms?;
}

contract Splitter {
    owner: Address;
    percents: map<Address, Int as uint8>;

    init(owner: Address) {
        self.owner = owner;
    }

    receive() {}

    receive(msg: SetPayees) {
        require(sender() == self.owner, "Only the owner names payees");
        let total = 0;
        foreach (_, percent in msg.percents) {
            total += percent;
        }
        require(total == 100, "Shares must add up to 100");
        self.percents = msg.percents;
    }

    receive("release") {
        let pot = myBalance() - ton("0.05");
        require(pot > 0 && !self.percents.isEmpty(), "Nothing to release");
        foreach (payee, percent in self.percents) {
            message(MessageParameters { to: payee, value: pot * percent / 100, bounce: false });
        }
    }
}
