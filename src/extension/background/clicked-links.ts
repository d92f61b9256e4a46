import { errorText } from '../../i18n';
import { isTransferLink } from '../../ton';
import { type Core, OWN_NOTICE } from './core';
import type { Transports } from './transports';

/** Opens a wallet link that the user clicked on a page, or says why not. `frames` are the pages around that one. */
export async function openClickedLink(
  { host, notices }: Core,
  { link }: Transports,
  { url, origin, frames = [] }: { url: string; origin: string; frames?: string[] },
): Promise<void> {
  try {
    if (!isTransferLink(url)) return await link.connect(url, origin, frames);
    await link.checkClickedOn([origin, ...frames]);
    await host.openWalletTab(`/send?link=${encodeURIComponent(url)}`);
  } catch (error) {
    await notices.add(OWN_NOTICE, errorText(error));
  }
}
