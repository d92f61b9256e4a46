import type { Address } from '@ton/core';
import type { Devnet } from '../devnet';

/** Who is at the counter, and where. */
export interface Visit {
  devnet: Devnet;
  owner: Address;
}

/** A button of the demo, and the request that it sends. */
export interface Offer {
  id: string;
  title: string;
  about: string;
  method: 'sendTransaction' | 'signData' | 'signMessage';
  /** The finding that Loupe should raise. */
  finding?: string;
  request(visit: Visit): object | Promise<object>;
}
