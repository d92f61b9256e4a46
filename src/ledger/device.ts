import type { TonTransport } from '@ton-community/ton-ledger';
import { hasCode } from '../i18n';
import { ledgerPath } from '../keys/ledger-path';
import { type Network, toCell } from '../ton';
import type { Account } from '../wallet';
import { publicKeyAt, type Target, withLedger } from './connection';
import { asFault, fault } from './faults';
import type { LedgerRequest } from './request';
import { type DeviceScreen, type DeviceTransfer, deviceTransfer } from './transfer';
import { hintFault } from './versions';

export function targetOf({ network, key }: Account): Required<Target> {
  if (!key?.ledger) throw new Error('Not a Ledger account');
  return { network, index: key.ledger.index, publicKey: key.publicKey };
}

/** `firstKey` is that of account 0, to make sure that later keys come from the same device. */
export function readPublicKeys(
  { network, indexes, firstKey }: { network: Network; indexes: number[]; firstKey?: string },
  signal: AbortSignal,
): Promise<{ index: number; publicKey: string }[]> {
  return withLedger({ network, index: 0, publicKey: firstKey }, signal, (app) =>
    Promise.all(indexes.map(async (index) => ({ index, publicKey: await publicKeyAt(app, network, index) }))),
  );
}

/** Resolves once the user has approved the address on the device's own screen. */
export function confirmAddress(target: Required<Target>, signal: AbortSignal): Promise<void> {
  return withLedger(target, signal, async (app) => {
    const path = ledgerPath(target.network, target.index);
    const { publicKey } = await app.validateAddress(path, {
      bounceable: false,
      testOnly: target.network === 'testnet',
    });
    if (publicKey.toString('hex') !== target.publicKey) throw fault('other-device');
  });
}

export function proofScreen({ friendlyAddress }: Account, domain: string): DeviceScreen {
  return {
    title: 'Verify Address',
    fields: [
      ['Address', friendlyAddress],
      ['App domain', /^[ -~]*$/.test(domain) ? domain : '<cannot display>'],
    ],
  };
}

/** The signature, in base64. `onScreen` is told what the device is about to show. */
export function signOnLedger(
  request: LedgerRequest,
  signal: AbortSignal,
  onScreen: (screen: DeviceScreen) => void,
): Promise<string> {
  const { account } = request;
  const target = targetOf(account);
  const path = ledgerPath(target.network, target.index);

  async function signTransfer(app: TonTransport, { transaction, screen }: DeviceTransfer): Promise<Buffer> {
    onScreen(screen);
    return (await app.signTransaction(path, transaction)).beginParse().loadBuffer(64);
  }

  async function sign(app: TonTransport): Promise<Buffer> {
    if (request.kind === 'proof') {
      const { domain, timestamp, payload } = request;
      onScreen(proofScreen(account, domain));
      const proof = { domain, timestamp, payload: Buffer.from(payload) };
      return (await app.getAddressProof(path, proof, { testOnly: account.network === 'testnet' })).signature;
    }
    const order = toCell(request.order);
    const named = deviceTransfer(order, account.address);
    const misread = hintFault(await app.getVersion(), named.transaction.payload);
    if (misread) {
      const blind = deviceTransfer(order, undefined, () => undefined);
      return signTransfer(app, blind).catch((error: unknown) => {
        throw hasCode(asFault(error), 'ledger-blind-signing') ? misread : error;
      });
    }
    return signTransfer(app, named).catch((error: unknown) => {
      const { payload } = named.transaction;
      // A device that does not know the token says so before it asks its user anything.
      if (payload?.type !== 'jetton-transfer' || !payload.knownJetton || !hasCode(asFault(error), 'ledger-unreadable'))
        throw error;
      return signTransfer(app, deviceTransfer(order));
    });
  }

  return withLedger(target, signal, async (app) => (await sign(app)).toString('base64'));
}
