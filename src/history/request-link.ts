/** A `ton://transfer` link that asks for a payment. `amount` is in chain units; `jetton` is a friendly address. */
export function requestLink(address: string, amount?: bigint, jetton?: string, memo?: string): string {
  const text = memo && `text=${encodeURIComponent(memo.replace(/\p{Cs}/gu, ''))}`;
  const query = [jetton && `jetton=${jetton}`, amount !== undefined && `amount=${amount}`, text]
    .filter(Boolean)
    .join('&');
  return `ton://transfer/${address}${query && `?${query}`}`;
}
