import { asLabel, msg, type Text, verbatim } from '../../i18n';
import type { Failure } from '../../preview';
import { type RawAddress, toCell } from '../../ton';
import { assetText, assetView } from './asset-names';
import { leadingPreview } from './evidence';
import type { Leg } from './messages';
import { claimedToken } from './outflows';
import { purchaseOf } from './sales';
import type { Scene } from './transfer';

/** What the user's own file says that an exit code of this contract means. */
export function describedExit({ evidence }: Scene, account: RawAddress, exitCode?: number): Text | undefined {
  const custom = evidence.readers[account];
  if (!custom || exitCode === undefined) return undefined;
  const meaning = custom.reader.exitCodeText(exitCode);
  return meaning
    ? msg('review.fileSays', { meaning: asLabel(meaning, 200), code: exitCode, file: asLabel(custom.fileName) })
    : undefined;
}

// Exit codes differ between token contracts; their state tells the usual causes for certain.
function tokenCause(scene: Scene, leg: Leg): Text | undefined {
  const token = claimedToken(scene, leg);
  if (!token) return undefined;
  const wallet = scene.evidence.jettonWallets[leg.to]?.data;
  const owner = (wallet ?? scene.evidence.nfts[leg.to]?.data)?.owner;
  if (owner && owner !== leg.from) return msg('review.notYours');
  if (!wallet || wallet.balance >= token.amount) return undefined;
  return msg('review.holdsOnly', { held: assetText(assetView(scene, { asset: token.asset, amount: wallet.balance })) });
}

function reasonOf(scene: Scene, { messageIndex, account, exitCode, reason }: Failure): Text {
  const leg = messageIndex === undefined ? undefined : scene.legs[messageIndex];
  if (account === scene.wallet && leg?.message?.body && toCell(leg.message.body).isExotic) {
    return numbered(scene, leg, msg('review.specialBody'));
  }
  const cause = describedExit(scene, account, exitCode) ?? (leg?.to === account ? tokenCause(scene, leg) : undefined);
  return numbered(scene, leg, cause ?? verbatim({ asSentence: reason }));
}

function numbered({ legs }: Scene, leg: Leg | undefined, reason: Text): Text {
  return leg && legs.length > 1 ? msg('review.inMessage', { number: leg.index + 1, reason }) : reason;
}

// A sale contract pays the seller whether or not it holds the NFT.
function isFruitlessPurchase(scene: Scene, leg: Leg): boolean {
  const nft = purchaseOf(scene, leg)?.nft;
  return !!nft && !scene.received[leg.index]?.some(({ asset }) => asset.kind === 'nft' && asset.address === nft);
}

/** Why the transfer fails in the preview that is shown, if it does. */
export function failureOf(scene: Scene): Text | undefined {
  const preview = leadingPreview(scene.evidence);
  if (preview?.state !== 'ran') return preview && verbatim({ asSentence: preview.reason });
  const [failure] = preview.effects.failures;
  if (failure) return reasonOf(scene, failure);
  const purchase = preview.partial ? undefined : scene.legs.find((leg) => isFruitlessPurchase(scene, leg));
  return purchase && numbered(scene, purchase, msg('review.nothingBought'));
}
