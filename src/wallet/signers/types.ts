// No code of any contract or device, so that every page can afford it.

export type DeviceType = 'ledger';
export type SignerType = 'phrase' | DeviceType;

/** What a stored key says of where it is kept. With none of these, it is in the vault. */
export interface KeyPlace {
  /** On a Ledger, as the account with this number. */
  ledger?: { index: number };
}

export function deviceTypeOf(key: KeyPlace | undefined): DeviceType | undefined {
  return key?.ledger && 'ledger';
}
