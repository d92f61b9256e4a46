/** The part of `WalletApi` that needs only the vault, for when nothing else can be read. */
export interface RescueApi {
  hasPhrases(): Promise<boolean>;
  revealPhrases(password: string): Promise<string[][]>;
}
