import { plainAppearance } from './appearance';

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/).map(plainAppearance));

/** So many sites bear these names that none of them owns one. */
export const COMMON_NAMES = setOf(`
  ton gram swap wallet app dapp shop store market game games pay dex nft coin coins crypto token exchange bridge stake
  staking finance bot web site demo test example
`);

/** Well-known sites' names that are ordinary words too, and turn up in honest hosts. */
export const DICTIONARY_NAMES = setOf(`
  fragment storm torch blum cygnus affluent symbiosis orbiter rhino tether kraken megaton hipo tonnel marketapp
`);

/** What phishing hosts put around the name that they borrow. */
export const BAIT_WORDS = setOf(`
  www app apps dapp web my the get go official real new secure safe login signin auth verify connect wallet support help
  claim claims airdrop airdrops drop reward rewards bonus gift gifts free promo giveaway event mint sale auction auctions
  swap dex stake staking earn trade exchange market shop nft nfts token coin ton gram telegram tg stars username usernames
  pay online site portal pro v beta com io org net fi
`);

/** Services in ton-studio/ton-labels whose hosts happen to lie one slip from a well-known one. */
export const HONEST_NEIGHBOURS: ReadonlySet<string> = new Set(['bfinance.com']);
