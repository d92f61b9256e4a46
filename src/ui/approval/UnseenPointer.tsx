import type { ReactNode } from 'react';
import { msg, type Text, verbatim } from '../../i18n';
import { COIN } from '../../ton';
import { Button } from '../kit';
import { useLocale, useT } from '../session';
import type { PartKind } from './must-see';
import type { Unseen } from './use-unseen';

const NAMES: Record<Exclude<PartKind, 'other'>, (count: number) => Text> = {
  coin: () => verbatim(COIN),
  nft: (count) => msg('ui.approval.nftCount', { count }),
  token: (count) => msg('ui.approval.tokenCount', { count }),
  right: (count) => msg('ui.approval.rightCount', { count }),
  trivial: () => msg('ui.approval.theSmallAmounts'),
  recipient: () => msg('ui.approval.theRecipient'),
  text: () => msg('ui.approval.moreToSign'),
};

/** Stands above the buttons, names what has not been in view, and pages to it. */
export function UnseenPointer({ unseen, onPress }: { unseen: Unseen; onPress: () => void }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { place, kinds } = unseen;
  const names = Object.entries(NAMES).flatMap(([kind, nameOf]) => {
    const count = kinds.filter((each) => each === kind).length;
    return count > 0 ? t(nameOf(count)) : [];
  });
  const what = new Intl.ListFormat(locale).format(names);
  const words = place === 'below' ? msg('ui.approval.below', { what }) : msg('ui.approval.above', { what });
  return (
    <Button className="unseen-pointer" data-unseen={place} small variant="ghost" icon="chevronDown" onClick={onPress}>
      <span>{t(names.length > 0 ? words : msg('ui.approval.toBottomLine'))}</span>
    </Button>
  );
}
