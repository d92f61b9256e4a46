export { feeTokenFor } from './fee-token';
export { type GaslessSend, type GaslessTransfer, quoteGasless } from './quote';
export { createRelayer, type Estimate, type Relayer, type RelayerConfig } from './relayer';
