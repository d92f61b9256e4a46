export { createDesk, type Ticket } from './desk';
export { LIMITS } from './limits';
export { mailboxRecord } from './link/mailbox';
export { createLinkTransport } from './link/transport';
export { createPageTransport, type PageCall } from './page/transport';
export { type ClickedLink, type OriginEvent, PORT_NAME } from './page/wire';
export { dataHash, proofHash } from './signed-hashes';
export { eventCounter, type Session, sessionHost, sitesRecord } from './sites';
