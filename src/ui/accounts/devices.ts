import type { ComponentType } from 'react';
import { msg, type Text } from '../../i18n';
import { type Account, type DeviceType, deviceTypeOf } from '../../wallet';
import { LedgerDialog } from './LedgerDialog';

/** What the screens of accounts say and offer for a key that is on a device. */
interface DeviceScreens {
  connect: Text;
  lead(account: Account): Text;
  removeLead: Text;
  confirmTitle: Text;
  ConfirmDialog: ComponentType<{ account: Account; onClose: () => void }>;
}

export const DEVICE_SCREENS: Record<DeviceType, DeviceScreens> = {
  ledger: {
    connect: msg('ui.ledger.connect'),
    lead: ({ key }) => msg('ui.ledger.accountLead', { number: (key?.ledger?.index ?? 0) + 1 }),
    removeLead: msg('ui.ledger.removeLead'),
    confirmTitle: msg('ui.ledger.confirmTitle'),
    ConfirmDialog: LedgerDialog,
  },
};

export function deviceScreensOf({ key }: Account): DeviceScreens | undefined {
  const type = deviceTypeOf(key);
  return type && DEVICE_SCREENS[type];
}
