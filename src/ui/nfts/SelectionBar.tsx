import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import type { Nft } from '../../portfolio';
import type { RawAddress } from '../../ton';
import { type Account, canSend } from '../../wallet';
import { Button, ErrorBanner, useAction, useT } from '../kit';
import { navigate, refresh, useRoute } from '../session';

interface SelectionBarProps {
  account: Account;
  selected: ReadonlySet<RawAddress>;
  /** The list's items, and those of them that its search has found. */
  known: Nft[];
  shown: Nft[];
  areHidden: boolean;
  onDone: (what: Text) => void;
}

/** How many are selected, and what can be done with them. */
export function SelectionBar({ account, selected, known, shown, areHidden, onDone }: SelectionBarProps): ReactNode {
  const t = useT();
  const { path } = useRoute();
  const count = selected.size;
  const elsewhere = count - shown.filter(({ address }) => selected.has(address)).length;
  const toggle = useAction(async () => {
    const collections = new Map(known.map(({ address, collection }) => [address, collection?.address]));
    const assets = [...selected].map((address) => ({ address, collection: collections.get(address) }));
    await wallet.setAllHidden(assets, !areHidden);
    await refresh('hidden');
    onDone(msg(areHidden ? 'ui.nfts.unhid' : 'ui.nfts.hid', { count }));
  });

  return (
    <section className="screen-footer stack nft-selection" aria-label={t(msg('ui.nfts.selection'))}>
      <ErrorBanner error={toggle.error} />
      <div className="cluster">
        <p className="grow" role="status">
          <strong>{t(msg('ui.nfts.selected', { count }))}</strong>{' '}
          {elsewhere > 0 && (
            <span className="small muted nft-elsewhere">{t(msg('ui.nfts.notShown', { count: elsewhere }))}</span>
          )}
        </p>
        <Button small busy={toggle.busy} disabled={count === 0} onClick={() => toggle.run()}>
          {t(areHidden ? msg('ui.chainData.unhide') : msg('ui.chainData.hide'))}
        </Button>
        {!areHidden && canSend(account) && (
          <Button
            small
            variant="primary"
            disabled={count === 0}
            onClick={() => navigate(`/nfts/send?from=${encodeURIComponent(path)}`)}
          >
            {t(msg('ui.chainData.send'))}
          </Button>
        )}
      </div>
    </section>
  );
}
