import { asLabel, msg, type Text, verbatim } from '../../i18n';
import type { Failure } from '../../preview';
import { type RawAddress, toCell } from '../../ton';
import { assetText, assetView } from './asset-names';
import { leadingPreview } from './evidence';
import type { DecodedMessage } from './messages';
import { faultInApproval } from './multisig';
import { claimedToken } from './outflows';
import { purchaseOf } from './sales';
import type { TransferFacts } from './transfer';

/** What the user's own file says that an exit code of this contract means. */
export function describedExit({ evidence }: TransferFacts, account: RawAddress, exitCode?: number): Text | undefined {
  const custom = evidence.readers[account];
  if (!custom || exitCode === undefined) return undefined;
  const meaning = custom.reader.exitCodeText(exitCode);
  return meaning
    ? msg('review.fileSays', { meaning: asLabel(meaning, 200), code: exitCode, file: asLabel(custom.fileName) })
    : undefined;
}

// Exit codes differ between token contracts; their state tells the usual causes for certain.
function tokenCause(facts: TransferFacts, message: DecodedMessage): Text | undefined {
  const token = claimedToken(facts, message);
  if (!token) return undefined;
  const wallet = facts.evidence.jettonWallets[message.to]?.data;
  const owner = (wallet ?? facts.evidence.nfts[message.to]?.data)?.owner;
  if (owner && owner !== message.from) return msg('review.notYours');
  if (!wallet || wallet.balance >= token.amount) return undefined;
  return msg('review.holdsOnly', { held: assetText(assetView(facts, { asset: token.asset, amount: wallet.balance })) });
}

function reasonOf(facts: TransferFacts, { messageIndex, account, exitCode, reason }: Failure): Text {
  const message = messageIndex === undefined ? undefined : facts.messages[messageIndex];
  if (account === facts.wallet && message?.outgoing?.body && toCell(message.outgoing.body).isExotic) {
    return numbered(facts, message, msg('review.specialBody'));
  }
  const cause =
    describedExit(facts, account, exitCode) ?? (message?.to === account ? tokenCause(facts, message) : undefined);
  return numbered(facts, message, cause ?? verbatim({ asSentence: reason }));
}

function numbered({ messages }: TransferFacts, message: DecodedMessage | undefined, reason: Text): Text {
  return message && messages.length > 1 ? msg('review.inMessage', { number: message.index + 1, reason }) : reason;
}

// A sale contract pays the seller whether or not it holds the NFT.
function isFruitlessPurchase(facts: TransferFacts, message: DecodedMessage): boolean {
  const nft = purchaseOf(facts, message)?.nft;
  return !!nft && !facts.received[message.index]?.some(({ asset }) => asset.kind === 'nft' && asset.address === nft);
}

/** Why the transfer fails in the preview that is shown, if it does. */
export function failureOf(facts: TransferFacts): Text | undefined {
  for (const message of facts.messages) {
    const fault = message.approves && faultInApproval(facts.evidence, message.approves, message.from);
    if (fault) return numbered(facts, message, fault);
  }
  const preview = leadingPreview(facts.evidence);
  if (preview?.state !== 'ran') return preview && verbatim({ asSentence: preview.reason });
  const [failure] = preview.effects.failures;
  if (failure) return reasonOf(facts, failure);
  const purchase = preview.partial ? undefined : facts.messages.find((message) => isFruitlessPurchase(facts, message));
  return purchase && numbered(facts, purchase, msg('review.nothingBought'));
}
