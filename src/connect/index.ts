export { createDesk, type Desk, type DeskPorts, type Ticket } from './desk';
export { LIMITS } from './limits';
export { mailboxRecord } from './link/mailbox';
export { createLinkTransport, type LinkTransport } from './link/transport';
export { createPageTransport, type PageCall, type PageTransport } from './page/transport';
export { type ClickedLink, type OriginEvent, PORT_NAME } from './page/wire';
export { dataHash, proofHash, type SigningScope } from './signed-hashes';
export { eventCounter, eventIdRecord, type Session, sessionHost, sitesRecord } from './sites';
