export { anchorKeyOf, type Derivation, deriveSeed, firstKeyOf } from './derive';
export { publicKeyOf } from './ed25519';
export { createKeyring, type DerivedKey, type Keyring } from './keyring';
export type { NewPasskey, PasskeyCredential } from './passkey';
export { parsePhrase } from './phrase';
export { mayHavePassword, newPhrase, type PhraseScheme, schemesOf } from './schemes';
export { createVault, type Vault } from './vault';
