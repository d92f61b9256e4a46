export { LIMITS } from './limits';
export { mailboxRecord } from './link/bridge-queue';
export { createLinkTransport, type LinkTransport } from './link/transport';
export { createPageTransport, type PageCall, type PageTransport } from './page/transport';
export { type ClickedLink, type OriginEvent, PORT_NAME } from './page/wire';
export { createDesk, type Desk, type DeskPorts, type Ticket } from './request-handler';
export { dataHash, proofHash, type SigningScope } from './signed-hashes';
export { eventCounter, eventIdRecord, type Session, sessionHost, sitesRecord } from './sites';
