// Every kind of field, and enough of them to overflow a cell by bits and by references.

struct Point {
    x: Int as int16;
    y: Int;
}

struct Wide {
    a: Address;
    b: Address;
    c: Address;
    d: Address;
    last: Bool;
}

message Scalars {
    small: Int as uint8;
    negative: Int as int32;
    huge: Int;
    price: Int as coins;
    flag: Bool;
    digest: Slice as bytes32;
}

message(0x7a7a7a7a) Variable {
    short: Int as varint16;
    long: Int as varuint32;
}

message Optionals {
    count: Int? as uint32;
    flag: Bool?;
    who: Address?;
    note: String?;
    blob: Cell?;
    point: Point?;
}

message Maps {
    byInt: map<Int, Int>;
    byAddress: map<Address, Point>;
    bySmall: map<Int as int8, Bool>;
    prices: map<Int as uint16, Int as coins>;
    cells: map<Int as uint8, Cell>;
    people: map<Int as uint32, Address>;
}

message Overflowing {
    first: Int as uint8;
    wide: Wide;
    one: String;
    two: Slice;
    again: Wide?;
    three: Builder;
    four: String;
    inner: Optionals;
    rest: Slice as remaining;
}

contract Shapes {
    receive(msg: Scalars) {}
    receive(msg: Variable) {
        require(msg.short == -300 && msg.long == 1 << 200, "Not the values that the test sends");
    }
    receive(msg: Optionals) {}
    receive(msg: Maps) {}
    receive(msg: Overflowing) {}
}
