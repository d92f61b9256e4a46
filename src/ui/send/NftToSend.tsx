import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { friendlyAddress, type RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { ImitationBanner, NftPicture, useNft } from '../chain-data';
import { Banner, Card, ListRow, shortAddress, useT } from '../kit';
import { PayoutWarning } from '../position/PayoutWarning';
import { usePayouts } from '../position/use-payouts';

export function NftToSend({ account, address }: { account: Account; address: RawAddress }): ReactNode {
  const t = useT();
  const { data: nft, isPending } = useNft(account, address);
  const payouts = usePayouts(account, [nft]);
  return (
    <>
      <Card flush>
        <ListRow
          leading={<NftPicture nft={nft} size={48} />}
          title={<bdi>{nft?.name ?? t(isPending ? msg('ui.kit.loading') : msg('ui.chainData.unnamedNft'))}</bdi>}
          subtitle={
            <bdi>
              {(nft?.collection?.vouches && nft.collection.name) ||
                shortAddress(friendlyAddress(address, account.network, true))}
            </bdi>
          }
        />
      </Card>
      <PayoutWarning query={payouts} fate="sent" />
      <ImitationBanner imitation={nft?.imitation} isNft />
      {nft && nft.owner !== account.address && <Banner tone="warning">{t(msg('ui.send.nftNotOwned'))}</Banner>}
    </>
  );
}
