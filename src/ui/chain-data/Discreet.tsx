import { createContext, type ReactNode, useContext, useMemo } from 'react';
import { msg } from '../../i18n';
import { LocaleContext, type Translate, useT } from '../kit';
import { useWalletState } from '../session';
import { MASK, withoutHoldings } from './masked-text';

const HidingContext = createContext(false);

/** Makes the screens inside it follow Hide balances. The approval window has none, so a review can hide nothing. */
export function Discretion({ children }: { children: ReactNode }): ReactNode {
  const { hideBalances } = useWalletState().settings;
  const spoken = useContext(LocaleContext);
  const discreet = useMemo(() => {
    const t: Translate = (text) => spoken.t(withoutHoldings(text));
    return { ...spoken, t };
  }, [spoken]);
  return (
    <HidingContext value={hideBalances}>
      <LocaleContext value={hideBalances ? discreet : spoken}>{children}</LocaleContext>
    </HidingContext>
  );
}

export function useHidesBalances(): boolean {
  return useContext(HidingContext);
}

/** A figure that tells what the user owns. While balances are hidden it is not rendered at all. */
export function Discreet({ children }: { children: ReactNode }): ReactNode {
  const t = useT();
  if (!useHidesBalances()) return children;
  return (
    <span className="discreet" role="img" aria-label={t(msg('ui.chainData.hiddenAmount'))}>
      {MASK}
    </span>
  );
}
