import { msg, type Text, textKey } from '../../i18n';
import { tokensToVerify } from '../bottom-line/tokens-to-verify';
import { contractsToClassify, memosToCheck, recipientsToScreen } from '../facts/questions';
import type { TransferFacts } from '../facts/transfer';
import { contractsToWatch } from '../facts/watched-contracts';

function uncheckedTokens(facts: TransferFacts): (Text | undefined)[] {
  const { jettonWallets, jettonInfo, nfts } = facts.evidence;
  return tokensToVerify(facts).map(({ kind, address }) => {
    const verdict = (kind === 'nft' ? nfts : jettonWallets)[address]?.verdict ?? 'unchecked';
    if (verdict === 'unchecked') return kind === 'nft' ? msg('review.uncheckedNft') : msg('review.uncheckedJetton');
    if (verdict === 'failed') return undefined;
    if (kind === 'nft') return nfts[address]?.data?.collection ? undefined : msg('review.standaloneNft');
    const info = jettonInfo[jettonWallets[address]?.data?.master ?? ''];
    return !info || (info.problem && !info.symbol) ? msg('review.uncheckedSymbol') : undefined;
  });
}

function uncheckedLabels(facts: TransferFacts): (Text | undefined)[] {
  const { labels } = facts.evidence;
  const unscreened = recipientsToScreen(facts).filter((address) => !labels[address]).length;
  const memos = memosToCheck(facts).filter((address) => labels[address]?.memoRequired === undefined).length;
  if (facts.evidence.private) return unscreened > 0 ? [msg('review.uncheckedLabelsPrivately')] : [];
  return [
    unscreened > 0 ? msg('review.uncheckedScam', { count: unscreened }) : undefined,
    memos > 0 ? msg('review.uncheckedMemo', { count: memos }) : undefined,
  ];
}

/** The questions still open when a review ends. */
export function uncheckedIn(facts: TransferFacts): Text[] {
  const { accounts, roles, ownership, reruns, problems } = facts.evidence;
  const varyUnknown = reruns === undefined && facts.run?.trace.children.some(({ exitCode }) => exitCode !== undefined);
  const texts = [
    accounts[facts.wallet] ? undefined : msg('review.uncheckedBalance'),
    ...uncheckedTokens(facts),
    contractsToClassify(facts).some((address) => !roles[address]) ? msg('review.uncheckedRole') : undefined,
    contractsToWatch(facts).some((address) => !ownership[address]?.after) ? msg('review.uncheckedControl') : undefined,
    ...uncheckedLabels(facts),
    varyUnknown ? msg('review.uncheckedVariation') : undefined,
    ...problems,
  ];
  return [...new Map(texts.flatMap((entry) => (entry ? [[textKey(entry), entry] as const] : []))).values()];
}
