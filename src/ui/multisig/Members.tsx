import type { ReactNode } from 'react';
import { errorText, msg, type Text } from '../../i18n';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { Badge, Banner, Card, LoadingState, RetryBanner, Section, useT } from '../kit';
import { Party } from './Party';
import { useMembers, useMultisig } from './queries';

/** Who signs and who proposes, by the chain, with the user's own accounts marked. */
export function Members({ account }: { account: Account }): ReactNode {
  const t = useT();
  const { data: multisig, error, refetch } = useMultisig(account);
  const own = useMembers(account, multisig).map((member) => member.account.address);
  if (error) return <RetryBanner onRetry={() => refetch()}>{t(errorText(error))}</RetryBanner>;
  if (!multisig) return <LoadingState />;
  const { threshold, signers, proposers } = multisig;
  const list = (title: Text, addresses: RawAddress[]): ReactNode =>
    addresses.length > 0 && (
      <Section title={t(title)}>
        <Card className="stack">
          {addresses.map((address, index) => (
            <Party key={index} address={address} network={account.network}>
              {own.includes(address) && <Badge tone="info">{t(msg('ui.multisig.yours'))}</Badge>}
            </Party>
          ))}
        </Card>
      </Section>
    );
  return (
    <>
      {own.length === 0 && <Banner icon="eye">{t(msg('multisig.noMember'))}</Banner>}
      {list(msg('ui.multisig.signers', { needed: threshold, count: signers.length }), signers)}
      {list(msg('ui.multisig.proposers'), proposers)}
    </>
  );
}
