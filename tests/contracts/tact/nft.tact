message(0x5fcc3d14) Transfer {
    queryId: Int as uint64;
    newOwner: Address;
    responseDestination: Address?;
    customPayload: Cell?;
    forwardAmount: Int as coins;
    forwardPayload: Slice as remaining;
}

message(0x05138d91) OwnershipAssigned {
    queryId: Int as uint64;
    previousOwner: Address;
    forwardPayload: Slice as remaining;
}

message(0xd53276db) Excesses {
    queryId: Int as uint64;
}

struct NftData {
    initialized: Bool;
    index: Int;
    collection: Address?;
    owner: Address;
    content: Cell;
}

// An item outside any collection.
contract NftItem {
    owner: Address;
    content: Cell;

    init(owner: Address, content: Cell) {
        self.owner = owner;
        self.content = content;
    }

    receive() {}

    receive(msg: Transfer) {
        require(sender() == self.owner, "Not the owner of this item");
        nativeReserve(ton("0.01"), ReserveExact);
        if (msg.forwardAmount > 0) {
            let notice = OwnershipAssigned {
                queryId: msg.queryId,
                previousOwner: self.owner,
                forwardPayload: msg.forwardPayload,
            };
            message(MessageParameters { to: msg.newOwner, value: msg.forwardAmount, mode: SendPayFwdFeesSeparately, bounce: false, body: notice.toCell() });
        }
        if (msg.responseDestination != null) {
            let excesses = Excesses { queryId: msg.queryId };
            message(MessageParameters { to: msg.responseDestination!!, value: 0, mode: SendRemainingBalance, bounce: false, body: excesses.toCell() });
        }
        self.owner = msg.newOwner;
    }

    get fun get_nft_data(): NftData {
        return NftData { initialized: true, index: 0, collection: null, owner: self.owner, content: self.content };
    }
}
