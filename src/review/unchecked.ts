import type { Text } from '../i18n';
import { contractsToClassify, contractsToWatch, memosToCheck, recipientsToScreen, tokensToVerify } from './questions';
import type { Scene } from './scene';
import { text } from './text';

function uncheckedTokens(scene: Scene): (Text | undefined)[] {
  const { jettonWallets, jettonInfo, nfts } = scene.evidence;
  return tokensToVerify(scene).map(({ kind, address }) => {
    const verdict = (kind === 'nft' ? nfts : jettonWallets)[address]?.verdict ?? 'unchecked';
    if (verdict === 'unchecked') return kind === 'nft' ? text.uncheckedNft : text.uncheckedJetton;
    if (verdict === 'failed') return undefined;
    if (kind === 'nft') return nfts[address]?.data?.collection ? undefined : text.standaloneNft;
    const info = jettonInfo[jettonWallets[address]?.data?.master ?? ''];
    return !info || (info.problem && !info.symbol) ? text.uncheckedSymbol : undefined;
  });
}

function uncheckedLabels(scene: Scene): (Text | undefined)[] {
  const { labels } = scene.evidence;
  const unscreened = recipientsToScreen(scene).filter((address) => !labels[address]).length;
  const memos = memosToCheck(scene).filter((address) => labels[address]?.memoRequired === undefined).length;
  if (scene.evidence.private) return unscreened > 0 ? [text.uncheckedLabelsPrivately] : [];
  return [
    unscreened > 0 ? text.uncheckedScam(unscreened) : undefined,
    memos > 0 ? text.uncheckedMemo(memos) : undefined,
  ];
}

/** The questions still open when a review ends. */
export function uncheckedIn(scene: Scene): Text[] {
  const { accounts, roles, control, varies, problems } = scene.evidence;
  const varyUnknown = varies === undefined && scene.run?.trace.children.some(({ exitCode }) => exitCode !== undefined);
  const texts = [
    accounts[scene.wallet] ? undefined : text.uncheckedBalance,
    ...uncheckedTokens(scene),
    contractsToClassify(scene).some((address) => !roles[address]) ? text.uncheckedRole : undefined,
    contractsToWatch(scene).some((address) => !control[address]) ? text.uncheckedControl : undefined,
    ...uncheckedLabels(scene),
    varyUnknown ? text.uncheckedVariation : undefined,
    ...problems,
  ];
  return [...new Map(texts.flatMap((entry) => (entry ? [[entry.en, entry] as const] : []))).values()];
}
