export { blockKey, blockOn, checkNotShared, hostsBehind } from './blocking';
export { LIMITS } from './limits';
export { bridgeQueueRecord } from './link/bridge-queue';
export { createLinkTransport, type LinkTransport } from './link/transport';
export { createPageTransport, type PageCall, type PageTransport } from './page/transport';
export { type ClickedLink, type OriginEvent, PORT_NAME } from './page/wire';
export {
  createRequestHandler,
  type ReplyRoute,
  type RequestHandler,
  type RequestHandlerPorts,
} from './request-handler';
export { dataHash, proofHash, type SigningScope } from './signed-hashes';
export {
  connectedHosts,
  eventCounter,
  eventIdRecord,
  hostsOfSession,
  type Session,
  sessionHost,
  sitesRecord,
} from './sites';
