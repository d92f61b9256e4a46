import type { Quote } from './venue';

/** A venue's best quote for an amount. */
export interface Offer {
  quote: Quote;
  /** The output less the gas, in the output's units. Absent where no route tells what the coin is worth in those. */
  afterGas?: bigint;
}

/** The coins that the input is on its way, if the route touches the coin. */
function coinsOn({ steps }: Quote): bigint | undefined {
  const [first] = steps;
  return first?.from === 'coin' ? first.amountIn : steps.find(({ to }) => to === 'coin')?.amountOut;
}

/** Gas is paid in the coin, so all quotes count it at one rate: that of the best route through the coin. */
function withGasCounted(quotes: Quote[]): Offer[] {
  const [reference] = quotes.filter(coinsOn).sort((first, second) => Number(second.amountOut - first.amountOut));
  const coins = reference && coinsOn(reference);
  return quotes.map((quote) => ({
    quote,
    afterGas: coins ? quote.amountOut - (quote.gasSpent * reference.amountOut) / coins : undefined,
  }));
}

/** One for each venue, the best first. A route whose gas the account cannot attach comes after any that it can. */
export function rankOffers(quotes: Quote[], canPay: (quote: Quote) => boolean = () => true): Offer[] {
  const worth = ({ quote, afterGas }: Offer): bigint => afterGas ?? quote.amountOut;
  const ranked = withGasCounted(quotes).sort(
    (first, second) =>
      Number(canPay(second.quote)) - Number(canPay(first.quote)) ||
      Number(worth(second) - worth(first)) ||
      Number(first.quote.gasSpent - second.quote.gasSpent),
  );
  return ranked.filter((offer) => offer === ranked.find(({ quote }) => quote.venue === offer.quote.venue));
}
