export { FormDialog } from './FormDialog';
export { inPopup } from './in-popup';
export { Loaded } from './Loaded';
export { NetworkBadge, NetworkSelect } from './Network';
export { text as editingText } from './text';
export { readAddress } from './typed-address';
export { type CheckedField, useCheckedField } from './use-checked-field';
