import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { FeeChoice } from '../../send';
import { Switch, useT } from '../kit';

export function FeeSwitch({
  choice,
  onChange,
}: {
  choice: FeeChoice;
  onChange: (inToken: boolean) => void;
}): ReactNode {
  const t = useT();
  const { symbol, inToken, lacksGas } = choice;
  return (
    <Switch
      label={t(msg('ui.send.feeInToken', { symbol }))}
      hint={t(lacksGas ? msg('ui.send.feeInTokenNeeded') : msg('ui.send.feeInTokenHint'))}
      checked={inToken}
      onChange={onChange}
    />
  );
}
