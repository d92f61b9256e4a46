import { msg, type Text } from '../../i18n';
import { tokensToVerify } from '../bottom-line/tokens-to-verify';
import { isCoinByProxy } from '../facts/trades';
import type { TransferFacts } from '../facts/transfer';
import { imitationAt } from '../facts/verification';
import { firstOf, type TransferRule } from './rule';

function imitationAmong(
  facts: TransferFacts,
  named: object,
  sentence: (original: string) => Text,
): { text: Text } | undefined {
  const found = Object.keys(named).flatMap((address) => imitationAt(facts, address) ?? []);
  const original = firstOf(found, (imitation) => imitation.original);
  if (original) return { text: sentence(original) };
  return found.length > 0 ? { text: msg('finding.nameUnchecked') } : undefined;
}

export const counterfeitJetton: TransferRule = {
  id: 'counterfeit-jetton',
  advice: msg('advice.counterfeit'),
  check(facts) {
    const proxies = new Set(facts.allMessages.filter((message) => isCoinByProxy(facts, message)).map(({ to }) => to));
    const disowned = firstOf(tokensToVerify(facts), ({ kind, address, incoming }) => {
      const claim = kind === 'jetton' && !proxies.has(address) ? facts.evidence.jettonWallets[address] : undefined;
      if (claim?.verdict !== 'failed') return undefined;
      return {
        text: msg(
          incoming ? 'finding.fakeJettonArrives' : claim.data ? 'finding.unvouchedJetton' : 'finding.notAJetton',
        ),
      };
    });
    return (
      disowned ?? imitationAmong(facts, facts.evidence.jettonInfo, (symbol) => msg('finding.imitatesToken', { symbol }))
    );
  },
};

export const counterfeitNft: TransferRule = {
  id: 'counterfeit-nft',
  advice: msg('advice.counterfeit'),
  check: (facts) =>
    firstOf(tokensToVerify(facts), ({ kind, address, incoming }) => {
      const claim = kind === 'nft' ? facts.evidence.nfts[address] : undefined;
      if (claim?.verdict !== 'failed') return undefined;
      return {
        text: incoming
          ? msg('finding.fakeNftArrives')
          : claim.data
            ? msg('finding.unvouchedNft')
            : msg('finding.notAnNft'),
      };
    }) ??
    imitationAmong(facts, { ...facts.evidence.nftInfo, ...facts.evidence.collectionNames }, (collection) =>
      msg('finding.imitatesCollection', { collection }),
    ),
};
