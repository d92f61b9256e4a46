// This file ships in the content scripts: it imports nothing.

/** DOM events between the page script and the relay. Each carries JSON text. */
export const CALL_EVENT = 'loupe:call';
export const ANSWER_EVENT = 'loupe:answer';
export const WALLET_EVENT = 'loupe:event';

export const PORT_NAME = 'loupe:page';

export type BridgeMethod = 'connect' | 'restoreConnection' | 'send' | 'disconnect';

/** The one message on a port. A call that is made again, after the worker stopped, keeps its id. */
export interface PortCall {
  id: string;
  /** JSON of `{ method, args }`, as the page wrote it. */
  call: string;
}

/** From the background to every frame; only those of `origin` pass it on. */
export interface OriginEvent {
  loupe: 'event';
  origin: string;
  event: string;
}

export interface ClickedLink {
  loupe: 'link';
  url: string;
}
