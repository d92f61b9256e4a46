export { FormDialog } from './FormDialog';
export { inPopup } from './in-popup';
export { Loaded } from './Loaded';
export { NetworkBadge, NetworkSelect } from './Network';
export { readAddress } from './typed-address';
export { useChainJetton } from './use-chain-jetton';
export { type CheckedField, useCheckedField } from './use-checked-field';
export { useHasQueued } from './use-has-queued';
export { withGas } from './with-gas';
