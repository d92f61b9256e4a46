import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { Account } from '../../wallet';

const MemberField = lazy(async () => ({ default: (await import('../multisig/MemberField')).MemberField }));

interface Member {
  /** The user's own choice. A default that arrives late is not one, and so is no change of the form. */
  chosenId?: string;
  shownId?: string;
  /** Nothing for an account that is no multisig. */
  field: ReactNode;
}

/** Which of the user's accounts orders for a multisig. */
export function useMember(account: Account): Member {
  const [chosenId, setChosenId] = useState<string>();
  const [shownId, setShownId] = useState<string>();
  const field = account.multisig && (
    <Suspense>
      <MemberField account={account} signerId={chosenId} onChange={setChosenId} onShown={setShownId} />
    </Suspense>
  );
  return { chosenId, shownId, field };
}
