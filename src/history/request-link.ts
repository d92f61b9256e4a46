/** A `ton://transfer` link that asks for a payment. `amount` is in chain units; `jetton` is a friendly address. */
export function requestLink(address: string, amount?: bigint, jetton?: string): string {
  const query = [jetton && `jetton=${jetton}`, amount !== undefined && `amount=${amount}`].filter(Boolean).join('&');
  return `ton://transfer/${address}${query && `?${query}`}`;
}
