import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { chainOf, wallet } from '../../extension/platform';
import { errorText, LoupeError, msg, type Text } from '../../i18n';
import type { JettonHolding } from '../../portfolio';
import { checkIsToken, parseTokenAddress } from '../../portfolio/token-address';
import { friendlyAddress, type Network } from '../../ton';
import type { Account } from '../../wallet';
import { Discreet, indexerOf, TokenLogo, TokenWarning, TrustBadge, UnitAmount, useCurrency } from '../chain-data';
import { readAdded } from '../chain-data/read-added';
import { FormDialog } from '../forms';
import { Address, Card, ListRow, LoadingState, TextField, useT } from '../kit';
import { refresh, useWalletState } from '../session';

type Target = ReturnType<typeof parseTokenAddress>;

/** No address is shorter, so from here on a mistake is not just unfinished typing. */
const ADDRESS_LENGTH = 48;

function readTyped(typed: string, network: Network): { target?: Target; problem?: Text } {
  try {
    return { target: parseTokenAddress(typed, network) };
  } catch (error) {
    return { problem: errorText(error) };
  }
}

export function AddTokenDialog({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const t = useT();
  const client = useQueryClient();
  const { network } = account;
  const currency = useCurrency(account);
  const { ipfsGateway } = useWalletState().settings;
  const [typed, setTyped] = useState('');
  const [isSubmitted, setSubmitted] = useState(false);
  const { target, problem } = readTyped(typed, network);

  async function lookUp(): Promise<JettonHolding> {
    const given = parseTokenAddress(typed, network);
    const master = 'raw' in given ? given.raw : await indexerOf(network).resolveName(given.name);
    await checkIsToken(chainOf(network, 'normal'), master, network);
    const [found] = await readAdded(account, [master], { currency, ipfsGateway });
    if (!found?.holding) throw new LoupeError('jetton-master', found?.problem ?? msg('portfolio.notAJetton'));
    return found.holding;
  }
  const options = { queryKey: [account.id, 'token-to-add', target], queryFn: lookUp, gcTime: 0 };
  const lookup = useQuery({ ...options, enabled: target !== undefined });

  async function add(): Promise<void> {
    setSubmitted(true);
    // Its failure shows under the field.
    const holding = target && (lookup.data ?? (await client.fetchQuery(options).catch(() => undefined)));
    if (!holding) return;
    const { master } = holding.token;
    await wallet.setTokenAdded(network, master, true);
    // Whoever adds a token wants to see it.
    await wallet.setHidden(master, false);
    await Promise.all([refresh('tokens'), refresh('hidden')]);
    onClose();
  }

  const isFinished = isSubmitted || typed.trim().length >= ADDRESS_LENGTH;
  return (
    <FormDialog title={msg('ui.asset.add')} submit={msg('ui.accounts.addIt')} onSubmit={add} onClose={onClose}>
      <TextField
        label={t(msg('ui.home.tokenAddress'))}
        hint={t(msg('ui.asset.addHint'))}
        value={typed}
        onChange={(text) => {
          setTyped(text);
          setSubmitted(false);
        }}
        error={lookup.error ? errorText(lookup.error) : isFinished ? problem : undefined}
      />
      {lookup.isLoading && <LoadingState />}
      {lookup.data && <Found holding={lookup.data} network={network} />}
    </FormDialog>
  );
}

function Found({ holding: { token, balance }, network }: { holding: JettonHolding; network: Network }): ReactNode {
  return (
    <div className="stack" role="status">
      <Card flush>
        <ListRow
          leading={<TokenLogo token={token} />}
          title={<bdi>{token.name}</bdi>}
          subtitle={token.trust !== 'verified' && <TrustBadge token={token} />}
          trailing={
            <Discreet>
              <UnitAmount amount={balance} unit={token} maxDecimals={4} />
            </Discreet>
          }
        />
      </Card>
      <TokenWarning token={token} />
      <Address value={friendlyAddress(token.master, network, true)} />
    </div>
  );
}
