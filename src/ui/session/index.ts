export { type Translate, useLocale, useT } from '../kit';
export { Gate } from './Gate';
export { mount } from './mount';
export { preload, refresh, useTopic } from './queries';
export { ResetDialog } from './ResetDialog';
export { currentPath, Link, navigate, type Route, useRoute } from './router';
export { preloadState, preloadStateFromSnapshot, useActiveAccount, useStateQuery, useWalletState } from './state';
export { usePasskey } from './use-passkey';
export { createPasskey, mayHavePrf } from './webauthn';
