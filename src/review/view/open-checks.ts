import { msg, type Text, textKey } from '../../i18n';
import { isCoinProxy } from '../../registry';
import type { RawAddress } from '../../ton';
import { tokensToVerify } from '../bottom-line';
import { runOf } from '../facts/evidence';
import { contractsToClassify, memosToCheck, recipientsToScreen } from '../facts/questions';
import type { TransferFacts } from '../facts/transfer';
import { contractsToWatch } from '../facts/watched-contracts';

/** A check that did not finish. */
export interface OpenCheck {
  /** Names the check and what it was about. */
  key: string;
  /** Absent where another part of the window says so. */
  text?: Text;
}

const about = (check: string, addresses: RawAddress[], text?: Text): OpenCheck[] =>
  addresses.map((address) => ({ key: `${check}/${address}`, text }));

const when = (isOpen: boolean | undefined, key: string, text?: Text): OpenCheck[] => (isOpen ? [{ key, text }] : []);

function tokenChecks(facts: TransferFacts): OpenCheck[] {
  const { jettonWallets, jettonInfo, nfts, nftInfo } = facts.evidence;
  return tokensToVerify(facts).flatMap(({ kind, address }) => {
    const verdict = (kind === 'nft' ? nfts : jettonWallets)[address]?.verdict ?? 'unchecked';
    if (verdict === 'unchecked') {
      return about('token', [address], kind === 'nft' ? msg('review.uncheckedNft') : msg('review.uncheckedJetton'));
    }
    if (verdict === 'failed') return [];
    if (kind === 'nft') {
      const info = nftInfo[address];
      return [
        ...when(!nfts[address]?.data?.collection, `collection/${address}`, msg('review.standaloneNft')),
        ...when(!info || !!info.problem || !!info.collection?.problem, `name/${address}`),
      ];
    }
    const master = jettonWallets[address]?.data?.master ?? '';
    if (isCoinProxy(master)) return [];
    const info = jettonInfo[master];
    return when(!info || !!info.problem, `name/${address}`, info?.symbol ? undefined : msg('review.uncheckedSymbol'));
  });
}

function labelChecks(facts: TransferFacts): OpenCheck[] {
  const { labels } = facts.evidence;
  const unscreened = recipientsToScreen(facts).filter((address) => !labels[address]);
  const memos = memosToCheck(facts).filter((address) => labels[address]?.memoRequired === undefined);
  if (facts.evidence.private) return about('scam', unscreened, msg('review.uncheckedLabelsPrivately'));
  return [
    ...about('scam', unscreened, msg('review.uncheckedScam', { count: unscreened.length })),
    ...about('memo', memos, msg('review.uncheckedMemo', { count: memos.length })),
  ];
}

export function openChecksIn(facts: TransferFacts): OpenCheck[] {
  const { accounts, roles, ownership, reruns, problems, device, tonapi } = facts.evidence;
  const codeRan = facts.run?.trace.children.some(({ exitCode }) => exitCode !== undefined);
  const unclassified = contractsToClassify(facts).filter((address) => !roles[address]);
  const unwatched = contractsToWatch(facts).filter((address) => !ownership[address]?.after);
  return [
    ...when(!accounts[facts.wallet], 'accounts', msg('review.uncheckedBalance')),
    ...tokenChecks(facts),
    ...about('role', unclassified, msg('review.uncheckedRole')),
    ...about('control', unwatched, msg('review.uncheckedControl')),
    ...labelChecks(facts),
    ...when(reruns === undefined && codeRan, 'reruns', msg('review.uncheckedVariation')),
    ...when(runOf(device)?.partial !== false, 'device'),
    ...when(runOf(tonapi)?.partial !== false, 'tonapi'),
    ...problems.map((text) => ({ key: textKey(text), text })),
  ];
}

export function wordsOf(checks: OpenCheck[]): Text[] {
  return [...new Map(checks.flatMap(({ text }) => (text ? [[textKey(text), text] as const] : []))).values()];
}
