message Mint {
    amount: Int as coins;
    receiver: Address;
}

message(0x0f8a7ea5) Transfer {
    queryId: Int as uint64;
    amount: Int as coins;
    destination: Address;
    responseDestination: Address?;
    customPayload: Cell?;
    forwardTonAmount: Int as coins;
    forwardPayload: Slice as remaining;
}

message(0x178d4519) InternalTransfer {
    queryId: Int as uint64;
    amount: Int as coins;
    sender: Address?;
    responseDestination: Address?;
    forwardTonAmount: Int as coins;
    forwardPayload: Slice as remaining;
}

message(0x7362d09c) Notification {
    queryId: Int as uint64;
    amount: Int as coins;
    sender: Address?;
    forwardPayload: Slice as remaining;
}

message(0xd53276db) Excesses {
    queryId: Int as uint64;
}

struct JettonData {
    totalSupply: Int;
    mintable: Bool;
    admin: Address;
    content: Cell;
    walletCode: Cell;
}

struct WalletData {
    balance: Int;
    owner: Address;
    master: Address;
    code: Cell;
}

contract JettonMaster {
    totalSupply: Int as coins = 0;
    admin: Address;
    content: Cell;

    init(admin: Address, content: Cell) {
        self.admin = admin;
        self.content = content;
    }

    receive() {}

    receive(msg: Mint) {
        require(sender() == self.admin, "Only the admin mints");
        self.totalSupply += msg.amount;
        let credit = InternalTransfer {
            queryId: 0,
            amount: msg.amount,
            sender: null,
            responseDestination: self.admin,
            forwardTonAmount: 0,
            forwardPayload: beginCell().storeBool(false).asSlice(),
        };
        deploy(DeployParameters { init: initOf JettonWallet(msg.receiver, myAddress()), value: 0, mode: SendRemainingValue, body: credit.toCell() });
    }

    get fun get_jetton_data(): JettonData {
        return JettonData { totalSupply: self.totalSupply, mintable: true, admin: self.admin, content: self.content, walletCode: codeOf JettonWallet };
    }

    get fun get_wallet_address(owner: Address): Address {
        return contractAddress(initOf JettonWallet(owner, myAddress()));
    }
}

contract JettonWallet {
    balance: Int as coins = 0;
    owner: Address;
    master: Address;

    init(owner: Address, master: Address) {
        self.owner = owner;
        self.master = master;
    }

    receive(msg: Transfer) {
        require(sender() == self.owner, "Not the owner of this wallet");
        require(msg.amount <= self.balance, "Not enough jettons");
        self.balance -= msg.amount;
        let credit = InternalTransfer {
            queryId: msg.queryId,
            amount: msg.amount,
            sender: self.owner,
            responseDestination: msg.responseDestination,
            forwardTonAmount: msg.forwardTonAmount,
            forwardPayload: msg.forwardPayload,
        };
        deploy(DeployParameters { init: initOf JettonWallet(msg.destination, self.master), value: 0, mode: SendRemainingValue, body: credit.toCell() });
    }

    receive(msg: InternalTransfer) {
        let expected = msg.sender == null ? self.master : contractAddress(initOf JettonWallet(msg.sender!!, self.master));
        require(sender() == expected, "Not from this jetton");
        self.balance += msg.amount;
        nativeReserve(ton("0.01"), ReserveExact);
        if (msg.forwardTonAmount > 0) {
            let notice = Notification {
                queryId: msg.queryId,
                amount: msg.amount,
                sender: msg.sender,
                forwardPayload: msg.forwardPayload,
            };
            message(MessageParameters { to: self.owner, value: msg.forwardTonAmount, mode: SendPayFwdFeesSeparately, bounce: false, body: notice.toCell() });
        }
        if (msg.responseDestination != null) {
            let excesses = Excesses { queryId: msg.queryId };
            message(MessageParameters { to: msg.responseDestination!!, value: 0, mode: SendRemainingBalance, bounce: false, body: excesses.toCell() });
        }
    }

    bounced(msg: bounced<InternalTransfer>) {
        self.balance += msg.amount;
    }

    get fun get_wallet_data(): WalletData {
        return WalletData { balance: self.balance, owner: self.owner, master: self.master, code: myCode() };
    }
}
