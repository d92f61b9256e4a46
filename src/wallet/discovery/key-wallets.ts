import { WalletContractV1R1 } from '@ton/ton/dist/wallets/WalletContractV1R1.js';
import { WalletContractV1R2 } from '@ton/ton/dist/wallets/WalletContractV1R2.js';
import { WalletContractV1R3 } from '@ton/ton/dist/wallets/WalletContractV1R3.js';
import { WalletContractV2R1 } from '@ton/ton/dist/wallets/WalletContractV2R1.js';
import { WalletContractV2R2 } from '@ton/ton/dist/wallets/WalletContractV2R2.js';
import { WalletContractV5Beta } from '@ton/ton/dist/wallets/WalletContractV5Beta.js';
import type { AccountState, Chain, IndexedWallet } from '../../chain';
import { errorText, type Text } from '../../i18n';
import { NETWORK_IDS, type Network, type RawAddress, toCell } from '../../ton';
import type { AccountKey } from '../account';
import { contractOf, walletAddress } from '../account-contract';
import { ALL_VERSIONS, NEWEST_VERSION, type WalletVersion } from '../contracts/versions';
import { keyObstacle } from '../obstacle';
import { type Funds, type Holding, readHoldings } from './funds';
import { otherContractsOf } from './other-contracts';

export type WalletKind =
  | { version: WalletVersion; walletId?: number; unsupported?: undefined }
  /** Loupe cannot sign for it. The version is empty when nobody knows it. */
  | { version: string; walletId?: undefined; unsupported: true };

/** With `anchorKey`, a key that a wallet may have been changed to. */
export type SoughtKey = Pick<AccountKey, 'publicKey' | 'anchorKey'>;

/** `obstacle`: why the wallet, as it is now, does not take this key. */
export type KeyWallet = WalletKind & SoughtKey & { address: RawAddress; funds?: Funds; obstacle?: Text };

export interface DiscoveryPorts {
  network: Network;
  chain: Chain;
  walletsByKey(publicKeys: string[]): Promise<IndexedWallet[]>;
}

const OLD_CONTRACTS = {
  v2r2: WalletContractV2R2,
  v2r1: WalletContractV2R1,
  v1r3: WalletContractV1R3,
  v1r2: WalletContractV1R2,
  v1r1: WalletContractV1R1,
};

function supported(publicKey: string, network: Network, version: WalletVersion, walletId?: number): KeyWallet {
  const address = walletAddress({ publicKey, version, walletId }, network);
  return { publicKey, address, version, ...(walletId !== undefined && { walletId }) };
}

/** The addresses that follow from the key alone, so that funds are found even where no contract is deployed. */
function predictedWallets(publicKey: string, network: Network): KeyWallet[] {
  const key = Buffer.from(publicKey, 'hex');
  const betaIds = new Set([NETWORK_IDS[network], NETWORK_IDS.mainnet]);
  const unsupported = [
    ...[...betaIds].map((id) => ({
      version: 'v5beta',
      contract: WalletContractV5Beta.create({ publicKey: key, walletId: { networkGlobalId: Number(id) } }),
    })),
    ...Object.entries(OLD_CONTRACTS).map(([version, old]) => ({
      version,
      contract: old.create({ workchain: 0, publicKey: key }),
    })),
  ];
  return [
    ...ALL_VERSIONS.map((version) => supported(publicKey, network, version)),
    // Many tools give a W5 wallet one network's id on both.
    supported(
      publicKey,
      network,
      NEWEST_VERSION,
      contractOf({ version: NEWEST_VERSION }).usualId(network === 'mainnet' ? 'testnet' : 'mainnet'),
    ),
    ...unsupported.map(
      ({ version, contract }): KeyWallet => ({
        publicKey,
        address: contract.address.toRawString(),
        version,
        unsupported: true,
      }),
    ),
    ...otherContractsOf(key).map((other): KeyWallet => ({ publicKey, ...other, unsupported: true })),
  ];
}

function changedWallets(key: SoughtKey, network: Network): KeyWallet[] {
  return ALL_VERSIONS.filter((version) => contractOf({ version }).currentKey).map((version) => ({
    ...key,
    version,
    address: walletAddress({ ...key, version }, network),
  }));
}

function withHolding(wallet: KeyWallet, holding: Holding | undefined): KeyWallet {
  const obstacle = holding && !wallet.unsupported && keyObstacle(wallet, holding.state);
  return { ...wallet, funds: holding?.funds, ...(obstacle && { obstacle }) };
}

/** Supported only if the key and the id in its data give its very address: the index's word proves nothing. */
function identify(
  { publicKey, address, version = '' }: IndexedWallet,
  network: Network,
  state?: AccountState,
): KeyWallet {
  const data = state?.data ? toCell(state.data) : undefined;
  const rebuilt = ALL_VERSIONS.flatMap((each) => {
    const beforeId = contractOf({ version: each }).bitsBeforeSeqno + 32;
    if (!data || data.isExotic || data.bits.length < beforeId + 32) return [];
    return supported(publicKey, network, each, data.beginParse().skip(beforeId).loadUint(32));
  });
  return rebuilt.find((wallet) => wallet.address === address) ?? { publicKey, address, version, unsupported: true };
}

/** Every wallet that the keys could have, used or not. With a `failure`, some may be missing or lack their funds. */
export async function walletsOfKeys(
  keys: SoughtKey[],
  { network, chain, walletsByKey }: DiscoveryPorts,
): Promise<{ wallets: KeyWallet[]; failure?: Text }> {
  const publicKeys = keys.flatMap(({ publicKey, anchorKey }) => (anchorKey ? [] : publicKey));
  const predicted = keys.flatMap((key) =>
    key.anchorKey ? changedWallets(key, network) : predictedWallets(key.publicKey, network),
  );
  const addresses = predicted.map(({ address }) => address);
  const [first, index] = await Promise.all([
    readHoldings(chain, addresses),
    (publicKeys.length > 0 ? walletsByKey(publicKeys) : Promise.resolve([])).then(
      (listed) => ({ listed, failure: undefined }),
      (error: unknown) => ({ listed: [], failure: errorText(error) }),
    ),
  ]);
  const unpredicted = index.listed.filter(
    ({ publicKey, address }) => publicKeys.includes(publicKey) && !addresses.includes(address),
  );
  const others = new Map(unpredicted.map((wallet) => [wallet.address, wallet]));
  const second = await readHoldings(chain, [...others.keys()]);
  const holdings = new Map([...first.holdings, ...second.holdings]);
  const identified = [...others.values()].map((wallet) =>
    identify(wallet, network, holdings.get(wallet.address)?.state),
  );
  return {
    wallets: [...predicted, ...identified].map((wallet) => withHolding(wallet, holdings.get(wallet.address))),
    failure: first.failure ?? index.failure ?? second.failure,
  };
}
