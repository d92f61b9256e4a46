export { formatPercent, GasDetail, ReadFailure, rateText } from './parts';
export { GetSide, PaySide } from './Sides';
export { NotOnTestnet, TradeScreen, type TradeTransfer, WithLocalChain } from './TradeScreen';
export { useJettonBalance } from './use-jetton-balance';
export { useChainQueries, useChainQuery } from './use-local-chain';
export { checkedAgainst, useTradeAmount } from './use-trade-amount';
