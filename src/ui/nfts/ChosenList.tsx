import { type ReactNode, useRef } from 'react';
import { msg, type Text } from '../../i18n';
import type { ChosenNft } from '../../send';
import { friendlyAddress, type Network, type RawAddress } from '../../ton';
import { NftPicture, TrustBadge } from '../chain-data';
import { Card, IconButton, ListRow, Section, shortAddress, useT } from '../kit';

interface ChosenListProps {
  title: Text;
  network: Network;
  items: (ChosenNft & { reason?: Text })[];
  onRemove?: (address: RawAddress) => void;
}

/** Items by name, each with its collection, or with the reason why it stays. */
export function ChosenList({ title, network, items, onRemove }: ChosenListProps): ReactNode {
  const t = useT();
  const card = useRef<HTMLDivElement>(null);
  if (items.length === 0) return null;

  function remove(address: RawAddress, at: number): void {
    const buttons = card.current?.querySelectorAll('button');
    // The focus would otherwise fall to the top of the page with the row.
    (buttons?.[at + 1] ?? buttons?.[at - 1])?.focus();
    onRemove?.(address);
  }

  return (
    <Section title={t(title)}>
      <Card flush ref={card}>
        {items.map(({ address, nft, reason }, at) => {
          const short = (): string => shortAddress(friendlyAddress(address, network, true));
          const name = nft?.name ?? t(msg('ui.chainData.unnamedNft'));
          const origin = (nft?.collection?.vouches && nft.collection.name) || short();
          return (
            <ListRow
              key={address}
              leading={<NftPicture nft={nft} size={40} />}
              title={<bdi>{name}</bdi>}
              subtitle={
                reason && nft?.name ? undefined : (
                  <span className="truncate">
                    <bdi>{origin}</bdi>
                  </span>
                )
              }
              note={reason && t(reason)}
              trailing={nft?.imitation && <TrustBadge token={nft} />}
              action={
                onRemove && (
                  <IconButton
                    icon="close"
                    label={t(msg('ui.nfts.leaveOut', { name }))}
                    onClick={() => remove(address, at)}
                  />
                )
              }
            />
          );
        })}
      </Card>
    </Section>
  );
}
