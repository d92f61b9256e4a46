import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Account } from '../../wallet';
import { SummarySection } from '../chain-data';
import { useT } from '../kit';
import { NftTile } from './NftGrid';
import { useGallery } from './use-gallery';
import './nfts.css';

const SHOWN = 4;

/** The start of the gallery, for the home screen of a wide tab. */
export function FirstNfts({ account }: { account: Account }): ReactNode {
  const t = useT();
  const { list, gallery } = useGallery(account);
  const nfts = gallery?.groups.flatMap(({ items }) => items.slice(0, SHOWN)).slice(0, SHOWN);
  return (
    <SummarySection
      title={t(msg('ui.app.nfts'))}
      to="/nfts"
      query={list}
      count={nfts?.length}
      whenEmpty={t(msg('ui.home.noNfts'))}
    >
      <div className="nft-strip">
        {nfts?.map((nft) => (
          <NftTile key={nft.address} nft={nft} from="/" />
        ))}
      </div>
    </SummarySection>
  );
}
