message GrantRole {
    role: Int as uint8;
    account: Address;
}

message RevokeRole {
    role: Int as uint8;
    account: Address;
}

message RenounceRole {
    role: Int as uint8;
}

const ADMIN: Int = 0;

contract Roles {
    // A bit for each role.
    held: map<Address, Int as uint256>;

    init(admin: Address) {
        self.held.set(admin, 1 << ADMIN);
    }

    receive() {}

    receive(msg: GrantRole) {
        require(self.hasRole(sender(), ADMIN), "Only an admin grants roles");
        self.held.set(msg.account, self.rolesOf(msg.account) | (1 << msg.role));
    }

    receive(msg: RevokeRole) {
        require(self.hasRole(sender(), ADMIN), "Only an admin revokes roles");
        self.take(msg.account, msg.role);
    }

    receive(msg: RenounceRole) {
        self.take(sender(), msg.role);
    }

    fun take(account: Address, role: Int) {
        self.held.set(account, self.rolesOf(account) & ~(1 << role));
    }

    fun rolesOf(account: Address): Int {
        let roles = self.held.get(account);
        return roles == null ? 0 : roles!!;
    }

    get fun hasRole(account: Address, role: Int): Bool {
        return ((self.rolesOf(account) >> role) & 1) == 1;
    }
}
