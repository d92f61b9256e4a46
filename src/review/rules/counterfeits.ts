import { imitationBy } from '../assets';
import { tokensToVerify } from '../questions';
import { isCoinByProxy } from '../trades';
import { firstOf, type TransferRule } from './rule';
import { text } from './text';

export const counterfeitJetton: TransferRule = {
  id: 'counterfeit-jetton',
  level: 'danger',
  check(scene) {
    const proxies = new Set(scene.allLegs.filter((leg) => isCoinByProxy(scene, leg)).map(({ to }) => to));
    return firstOf(tokensToVerify(scene), ({ kind, address, incoming }) => {
      const claim = kind === 'jetton' && !proxies.has(address) ? scene.evidence.jettonWallets[address] : undefined;
      if (claim?.verdict === 'failed') {
        return { text: incoming ? text.fakeJettonArrives : claim.data ? text.unvouchedJetton : text.notAJetton };
      }
      const original = claim?.data && imitationBy(scene, claim.data.master);
      return original ? { text: text.imitatesToken(original) } : undefined;
    });
  },
};

export const counterfeitNft: TransferRule = {
  id: 'counterfeit-nft',
  level: 'danger',
  check: (scene) =>
    firstOf(tokensToVerify(scene), ({ kind, address, incoming }) => {
      const claim = kind === 'nft' ? scene.evidence.nfts[address] : undefined;
      if (claim?.verdict !== 'failed') return undefined;
      return { text: incoming ? text.fakeNftArrives : claim.data ? text.unvouchedNft : text.notAnNft };
    }),
};
