import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { BottomLineView, GivenEntry, Party, Recipients } from '../../review';
import { Address, Icon, RemoteImage } from '../kit';
import { useLocale, useT } from '../session';
import { AssetPicture, Origin } from './Asset';
import { EntryName, Worth } from './Entry';
import { Fact, PartyView } from './Rows';
import { Shortlist } from './Shortlist';

const PICTURE = 28;
const NFTS_APART = 2;
const NFTS_NAMED = 24;

/** Everything that leaves, summed by asset, so that nothing can hide far down a list of messages. */
export function Gives({ line }: { line: BottomLineView }): ReactNode {
  const t = useT();
  const { gives, to, control, mayGiveMore, currency } = line;
  const nfts = gives.filter(({ asset }) => asset.kind === 'nft');
  const together = nfts.length > NFTS_APART;
  const rows = [
    ...control.map((contract) => () => <Control contract={contract} />),
    ...(together ? [() => <Nfts entries={nfts} />] : []),
    ...gives
      .filter((entry) => !together || entry.asset.kind !== 'nft')
      .map((entry) => () => <Given entry={entry} currency={currency} />),
  ];
  return (
    <>
      {rows.length > 0 && <Shortlist rows={rows} />}
      {rows.length === 0 && !mayGiveMore && <p className="entry">{t(msg('ui.approval.onlyFee'))}</p>}
      {mayGiveMore && (
        <p className="entry-unknown tone-danger">
          <Icon name="danger" size={16} />
          {t(msg('ui.approval.mayGiveMore'))}
        </p>
      )}
      {to && (
        <dl className="facts">
          <Fact label={t(msg('ui.approval.to'))}>
            {to.count === 1 ? <PartyView party={to.first} /> : t(msg('ui.approval.addresses', { count: to.count }))}
            {to.isNew && <NeverPaid />}
          </Fact>
        </dl>
      )}
    </>
  );
}

function NeverPaid(): ReactNode {
  return <span className="never-paid small muted">{useT()(msg('action.neverSent'))}</span>;
}

function Row({ picture, children }: { picture: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="given">
      {picture}
      <div className="grow">{children}</div>
    </div>
  );
}

function Given({ entry, currency }: { entry: GivenEntry; currency?: string }): ReactNode {
  const t = useT();
  const { asset, to, from } = entry;
  return (
    <Row picture={<AssetPicture asset={asset} size={PICTURE} />}>
      <p className="entry-line">
        <span className="entry">
          <EntryName entry={entry} />
        </span>
        <Worth entry={entry} currency={currency} />
      </p>
      {asset.provenance === 'failed' && <Origin provenance={asset.provenance} imitates={asset.imitates} />}
      {from && <Whom label={t(msg('ui.approval.from'))} party={from} />}
      {to && <Destination to={to} />}
    </Row>
  );
}

function Destination({ to }: { to: Recipients }): ReactNode {
  const t = useT();
  if (to.count > 1) return <p className="small muted">{t(msg('ui.approval.toAddresses', { count: to.count }))}</p>;
  return <Whom label={t(msg('ui.approval.to'))} party={to.first} />;
}

function Whom({ label, party }: { label?: string; party: Party }): ReactNode {
  const t = useT();
  return (
    <p className="whom small muted">
      {label && <span>{label}</span>}
      <span>
        {party.label && <bdi className="party-label">{t(party.label)}</bdi>}
        <Address value={party.address} />
      </span>
    </p>
  );
}

function Nfts({ entries }: { entries: GivenEntry[] }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const recipients = [...new Map(entries.flatMap(({ to }) => (to ? [[to.first.address, to] as const] : []))).values()];
  const names = entries.flatMap(({ asset }) => (asset.kind === 'nft' && asset.name) || []).slice(0, NFTS_NAMED);
  return (
    <Row picture={<AssetPicture asset={entries[0]?.asset} size={PICTURE} />}>
      <p className="entry-line entry">{t(msg('ui.approval.nftCount', { count: entries.length }))}</p>
      {names.length > 0 && (
        <p className="small muted truncate">
          {new Intl.ListFormat(locale, { type: 'unit', style: 'short' }).format(names)}
        </p>
      )}
      {recipients[0] && <Destination to={{ ...recipients[0], count: recipients.length }} />}
    </Row>
  );
}

function Control({ contract }: { contract: Party }): ReactNode {
  const t = useT();
  return (
    <Row picture={<RemoteImage size={PICTURE} round fallback={<Icon name="code" size={PICTURE / 2} />} />}>
      <p className="entry-line entry">{t(msg('ui.approval.controlOf'))}</p>
      <Whom party={contract} />
    </Row>
  );
}
