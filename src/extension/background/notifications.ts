import { asLabel, msg, type Text } from '../../i18n';
import { COIN, COIN_DECIMALS, decimalOf, toDisplayUnits } from '../../ton';
import type { Account, OutboxEntry, Refund } from '../../wallet';
import type { Core } from './core';
import { indexerOf } from './indexers';

/** Whatever the settings say. */
export async function showNotification(core: Core, title: Text, account: Account, lines: Text[]): Promise<void> {
  const t = await core.translator();
  await core.host.notify(t(title), [account.name, ...lines.map((line) => t(line))].join('\n'));
}

export async function notify(core: Core, title: Text, account: Account, lines: Text[]): Promise<void> {
  if ((await core.records.settings.read()).notifications) await showNotification(core, title, account, lines);
}

/** Only a listed token is named: a notification has no room to say that a name may be a copy. */
async function whatCameBack(core: Core, { network, address }: Account, refund: Refund): Promise<Text> {
  const { asset, amount } = refund;
  if (asset.kind === 'nft') return msg('refund.nftBack');
  if (asset.kind === 'coin')
    return msg('refund.amountBack', { amount: decimalOf(amount, COIN_DECIMALS), symbol: COIN });
  const holdings = await (await indexerOf(core, network)).jettons(address).catch(() => []);
  const token = holdings.find(({ wallet }) => wallet === asset.wallet)?.token;
  if (token?.trust !== 'verified') return msg('refund.tokensBack');
  const shown = decimalOf(toDisplayUnits(amount, token.scale), token.decimals);
  return msg('refund.amountBack', { amount: shown, symbol: asLabel(token.symbol) });
}

/** How a transfer ended, in a few words. Nothing while it is pending. */
export function headlineOf({ status, intent, result }: OutboxEntry): Text | undefined {
  if (status === 'pending') return undefined;
  // It may have been only one signature of several.
  if (status === 'confirmed' && intent.holder) return msg('multisig.reached');
  const isPartial = status === 'refunded' && (result?.refunds?.length ?? 0) < intent.messages.length;
  return msg(isPartial ? 'background.partlyRefunded' : `background.${status}`);
}

export async function notifyOfEnd(core: Core, entry: OutboxEntry): Promise<void> {
  const title = headlineOf(entry);
  if (!title) return;
  const { notifications, hideBalances } = await core.records.settings.read();
  if (!notifications) return;
  const { account } = entry.intent;
  const { failure, refunds: [refund] = [] } = entry.result ?? {};
  const cameBack = refund && !failure && !hideBalances ? [await whatCameBack(core, account, refund)] : [];
  const lines = failure ? [failure] : refund ? [...cameBack, refund.reason] : [];
  const [missed = 0, total] = [entry.result?.undelivered?.length, entry.intent.messages.length];
  // "Failed" alone would have the whole list paid again.
  const arrived = missed > 0 && missed < total ? [msg('batch.progress', { paid: total - missed, total })] : [];
  await notify(core, title, account, [...arrived, ...lines]);
}
