export { deriveSeed, newPhrase, type PhraseScheme, publicKeyOf, schemesOf } from './derive';
export { createKeyring, type Keyring } from './keyring';
export { parsePhrase } from './phrase';
export { createVault, type Vault } from './vault';
