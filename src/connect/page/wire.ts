// This file ships in the content scripts: it imports nothing.

/** DOM events between the page script and the relay. Each carries JSON text. */
export const CALL_EVENT = 'loupe:call';
export const ANSWER_EVENT = 'loupe:answer';
export const WALLET_EVENT = 'loupe:event';
/** Carries a link that the page's script is opening. */
export const LINK_EVENT = 'loupe:link';

export const WALLET_LINK = /^(tc:|ton:\/\/transfer\/|https:(?=.*[?&]v=2(&|$))(?=.*[?&]id=[0-9a-f]{64}).*[?&]r=)/i;

export const MAX_REQUEST_CHARACTERS = 512 * 1024;
/** The margin is for the escaping of `params`. */
export const MAX_CALL_CHARACTERS = 2 * MAX_REQUEST_CHARACTERS;

export const PORT_NAME = 'loupe:page';

export type BridgeMethod = 'connect' | 'restoreConnection' | 'send' | 'disconnect';

/** The one message on a port. A call that is made again, after the worker stopped, keeps its id. */
export interface PortCall {
  id: string;
  /** JSON of `{ method, args }`, as the page wrote it. */
  call: string;
  /** The origins of the pages around the frame: the browser tells the background only of the outermost. */
  frames: string[];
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
  frames: string[];
}
