import "@stdlib/ownable";
import "@stdlib/stoppable";

message Work {}

contract StoppableWorker with OwnableTransferable, Resumable {
    owner: Address;
    stopped: Bool = false;

    init(owner: Address) {
        self.owner = owner;
    }

    receive() {}

    receive(msg: Work) {
        self.requireNotStopped();
    }
}
