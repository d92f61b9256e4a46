export { knownAddress, STAKE_GAS, TONSTAKERS_PAYOUT_CODE, TONSTAKERS_POOL } from './addresses';
export { TON_DNS, WELL_KNOWN_COLLECTIONS, type WellKnownCollection, wellKnownCollection } from './collections';
export { codeHashOf, knownContract } from './contracts';
export { DEDUST_BLANK_CODE, DEDUST_FACTORY, dedustContract, dedustVault } from './dedust';
export { fileHostOf, isWithin } from './file-hosts';
export {
  TSTON_MASTER,
  USDT_MASTER,
  USDT_WALLET_LIBRARY,
  WELL_KNOWN_JETTONS,
  type WellKnownJetton,
  wellKnownJetton,
} from './jettons';
export type { ContractRole, KnownContract, Trust } from './known-contract';
export { WELL_KNOWN_SITES, type WellKnownSite } from './sites';
export { isCoinProxy, STONFI_PTON, STONFI_ROUTERS, STONFI_V1_ROUTER } from './stonfi';
