import { type ReactNode, useEffect } from 'react';
import { Discretion, pruneCache } from '../chain-data';
import { Gate, useStateQuery } from '../session';
import { type Place, Shell } from './Shell';
import './app.css';

export function App({ place }: { place: Place }): ReactNode {
  const state = useStateQuery().data;
  // Outside the gate, which shows nothing of the app once the wallet has been reset.
  useEffect(() => {
    if (state?.status === 'empty' || state?.status === 'unlocked') pruneCache(state.accounts.map(({ id }) => id));
  }, [state]);
  return (
    <Gate>
      <Discretion>
        <Shell place={place} />
      </Discretion>
    </Gate>
  );
}
