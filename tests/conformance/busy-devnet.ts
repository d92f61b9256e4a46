import { beginCell, Cell, internal, type Message, type MessageRelaxed, storeMessage, toNano } from '@ton/core';
import { jettonTransfer, type RawMessage } from '../dapp/messages';
import { CODE, nftTransferBody, startDevnet } from '../devnet';
import { normalizedHash } from '../devnet/chain/transactions';

export const bocOf = (message: Message) =>
  beginCell().store(storeMessage(message)).endCell().toBoc().toString('base64');

const relaxed = ({ address, amount, payload }: RawMessage) =>
  internal({ to: address, value: BigInt(amount), body: Cell.fromBase64(payload!) });

/** A devnet with every kind of asset and action, and one transfer that does all it can at once. */
export async function busyDevnet() {
  const devnet = await startDevnet();
  const { wallet, friend, signer } = devnet;
  const mintless = await devnet.deployJetton({ metadata: { symbol: 'DROP' }, airdrop: [[wallet, 500n]] });
  const scale = { numerator: 3n, denominator: 2n };
  const scaled = await devnet.deployJetton({ metadata: { symbol: 'SCL' }, scale, holders: [[wallet, 9n]] });
  await devnet.deploySbt(wallet);
  await devnet.deploySale({ nft: devnet.nfts[1]!, price: toNano(5) });
  const sale = await devnet.deploySale({ nft: devnet.collectionItems[0]!, price: toNano(5) });
  await devnet.setExtraCurrencies(wallet, { 100: 900n });
  devnet.label(friend.address, { name: 'Friend', memoRequired: true, scam: true });
  devnet.dns.set('bare.ton', null);
  const nobody = (await devnet.addWallet('nobody', { deployed: false, balance: 0n })).address;
  const newcomer = await devnet.addWallet('newcomer', { deployed: false, balance: 0n });

  const burn = beginCell().storeUint(0x595f07bc, 32).storeUint(0, 64).storeCoins(1).storeAddress(wallet);
  const value = toNano('0.05');
  const common = (): MessageRelaxed[] => [
    internal({ to: friend.address, value, body: 'A comment', extracurrency: { 100: 5n } }),
    internal({ to: nobody, value, bounce: true }),
    internal({ to: devnet.collection, value, body: beginCell().storeUint(0xdeadbeef, 32).storeUint(0, 64).endCell() }),
    internal({ to: devnet.jettonWallet, value, body: burn.endCell() }),
    relaxed(jettonTransfer(devnet.usdtWallet, 1n, friend.address, wallet)),
  ];
  const landed = await signer.sign([
    ...common(),
    internal({ to: newcomer.address, value, init: newcomer.init, bounce: false }),
    internal({ to: sale, value: toNano(6) }),
    internal({ to: devnet.nfts[2]!, value, body: nftTransferBody(friend.address, wallet) }),
  ]);
  await devnet.blockchain.include(landed);

  return {
    devnet,
    mintless,
    scaled,
    nobody,
    landedHash: normalizedHash(landed).toString('hex'),
    libraryHash: CODE.jettonWallet.hash().toString('hex'),
    /** A transfer that the wallet would accept now. */
    async nextTransfer(): Promise<string> {
      const gem = internal({ to: devnet.nft, value, body: nftTransferBody(friend.address, wallet) });
      return bocOf(await signer.sign([...common(), gem]));
    },
    /** One that it has already run. */
    staleTransfer: bocOf(landed),
  };
}
