import { type ReactNode, useState } from 'react';
import { errorText, msg, type Text } from '../../i18n';
import { sortHoldings, type Token } from '../../portfolio';
import { WELL_KNOWN_JETTONS } from '../../registry';
import type { SwapAsset } from '../../swap';
import { COIN, friendlyAddress, parseBareRecipient, type RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { TokenLogo, TrustBadge, useHidden, useJettons } from '../chain-data';
import { Card, Dialog, ErrorBanner, ListRow, LoadingState, Section, shortAddress, TextField, useT } from '../kit';
import { useSwapToken } from './use-swap-token';

interface Choosing {
  account: Account;
  onChoose: (asset: SwapAsset) => void;
}

// No token's name is a word this long, so it was meant as an address.
const ADDRESS_LIKE = /\S{30}/;

function readSearch(typed: string): { master?: RawAddress; problem?: Text } {
  try {
    const found = parseBareRecipient(typed);
    if ('name' in found) return {};
    return found.flags?.testOnly ? { problem: msg('ui.forms.testnetAddress') } : { master: found.raw };
  } catch (error) {
    return ADDRESS_LIKE.test(typed) ? { problem: errorText(error) } : {};
  }
}

export function TokenPicker({ onClose, ...choosing }: Choosing & { onClose: () => void }): ReactNode {
  const t = useT();
  const [search, setSearch] = useState('');
  const { master, problem } = readSearch(search);
  return (
    <Dialog title={t(msg('ui.swap.chooseToken'))} onClose={onClose}>
      <TextField label={t(msg('ui.swap.search'))} value={search} onChange={setSearch} error={problem} />
      <div className="stack token-choices">
        {master ? <Pasted master={master} {...choosing} /> : !problem && <Matches search={search} {...choosing} />}
      </div>
    </Dialog>
  );
}

function Pasted({ master, ...choosing }: Choosing & { master: RawAddress }): ReactNode {
  const { token, unit, query } = useSwapToken(choosing.account, master);
  if (query.isError) return <ErrorBanner error={errorText(query.error)} />;
  if (!token || !unit) return <LoadingState />;
  return (
    <Card flush>
      <Choice token={token} {...choosing} />
    </Card>
  );
}

function Matches({ search, ...choosing }: Choosing & { search: string }): ReactNode {
  const t = useT();
  const { verified, unverified } = sortHoldings(useJettons(choosing.account).data ?? [], useHidden() ?? new Set());
  const plain = (text: string): string => text.trim().toLowerCase().replaceAll('₮', 't');
  const matches = (...names: string[]): boolean => names.some((name) => plain(name).includes(plain(search)));
  const held = [...verified, ...unverified]
    .map(({ token }) => token)
    .filter(({ name, symbol }) => matches(name, symbol));
  const others = WELL_KNOWN_JETTONS.filter(
    ({ master, name, symbol, aliases = [] }) =>
      matches(name, symbol, ...aliases) && !held.some((token) => token.master === master),
  ).map(({ master, name, symbol, decimals = 0 }): Token => ({ master, name, symbol, decimals, trust: 'verified' }));
  const coin = matches(COIN, 'Toncoin');
  const rows = (tokens: Token[]): ReactNode[] =>
    tokens.map((token) => <Choice key={token.master} token={token} {...choosing} />);
  if (!coin && held.length + others.length === 0) return <p className="muted">{t(msg('ui.swap.noMatch'))}</p>;
  return (
    <>
      {(coin || held.length > 0) && (
        <Section title={t(msg('ui.swap.yourTokens'))}>
          <Card flush>
            {coin && <ListRow leading={<TokenLogo />} title={COIN} onClick={() => choosing.onChoose('coin')} />}
            {rows(held)}
          </Card>
        </Section>
      )}
      {others.length > 0 && (
        <Section title={t(msg('ui.swap.wellKnown'))}>
          <Card flush>{rows(others)}</Card>
        </Section>
      )}
    </>
  );
}

function Choice({ token, account, onChoose }: Choosing & { token: Token }): ReactNode {
  const { master, symbol, name, trust } = token;
  return (
    <ListRow
      leading={<TokenLogo token={token} />}
      title={<bdi>{symbol}</bdi>}
      subtitle={
        <bdi className="truncate">
          {trust === 'verified' ? name : shortAddress(friendlyAddress(master, account.network, true))}
        </bdi>
      }
      trailing={<TrustBadge token={token} />}
      onClick={() => onChoose(master)}
    />
  );
}
