/** Stands for the coin in `#/token/<master>`. */
export const COIN_ROUTE = 'gram';
