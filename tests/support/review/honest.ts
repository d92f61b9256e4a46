import { directListings, honestStaking, honestSwaps } from './honest-trades';
import { honestMints, honestTransfers } from './honest-transfers';

/** The families that run on the stand-ins and on the real code alike. */
export const HONEST = [honestTransfers, honestSwaps, honestStaking, directListings, honestMints];
