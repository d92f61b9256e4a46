import type { ReactNode } from 'react';
import { friendlyAddress, type RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { NftPicture, portfolioText, useNft } from '../chain-data';
import { Banner, Card, commonText, ListRow, shortAddress, useT } from '../kit';
import { text } from './text';

export function NftToSend({ account, address }: { account: Account; address: RawAddress }): ReactNode {
  const t = useT();
  const { data: nft, isPending } = useNft(account, address);
  return (
    <>
      <Card flush>
        <ListRow
          leading={<NftPicture nft={nft} size={48} />}
          title={nft?.name ?? t(isPending ? commonText.loading : portfolioText.unnamedNft)}
          subtitle={
            (nft?.collection?.vouches && nft.collection.name) ||
            shortAddress(friendlyAddress(address, account.network, true))
          }
        />
      </Card>
      {nft && nft.owner !== account.address && <Banner tone="warning">{t(text.nftNotOwned)}</Banner>}
    </>
  );
}
