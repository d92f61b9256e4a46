import type { Cell } from '@ton/core';
import { type Commit, DeviceNeeded, type Job } from '../../approvals';
import type { ReplyRoute } from '../../connect';
import { hasCode, LoupeError, msg } from '../../i18n';
import type { LedgerRequest } from '../../ledger/request';
import { toBoc } from '../../ton';
import { expiryOf, keyOf, type Signer, type TransferIntent } from '../../wallet';
import type { LedgerApi } from '../api';
import type { Core } from './core';

// The background cannot reach a device, and may be stopped while a person reads one. So a Ledger's request is carried
// out twice: first as far as the signature, which the approval window is then asked for, and again once it is there.

/** The second pass must arrive at the same deadline, even if the services' clock has stepped back a little. */
const CLOCK_SLACK_SECONDS = 10;

/** The device's signature, if the job has it and it is of this very request. */
export async function ledgerSignature(
  { vault }: Core,
  { ledger, signature }: Job<ReplyRoute>,
  request: LedgerRequest,
  commit: Commit,
): Promise<Buffer> {
  await vault.checkUnlocked();
  if (!signature) throw new DeviceNeeded(request);
  if (ledger?.hash !== request.hash) throw new LoupeError('ledger-stale', msg('ledger.stale'));
  await commit();
  return Buffer.from(signature, 'base64');
}

/** Runs `submit` with a deadline that both passes share, and a signer that stands for the device. */
export async function submitByLedger<Result>(
  core: Core,
  job: Job<ReplyRoute>,
  intent: TransferIntent,
  commitTo: (seqno: number) => Commit,
  submit: (intent: TransferIntent, signerFor: (seqno: number) => Signer) => Promise<Result>,
): Promise<Result> {
  const { account } = intent;
  const validUntil =
    job.ledger?.kind === 'transfer'
      ? job.ledger.validUntil
      : expiryOf(intent, (await core.chainOf(account.network).now()) - CLOCK_SLACK_SECONDS);
  const signerFor =
    (seqno: number) =>
    (hash: Buffer, order: Cell): Promise<Buffer> =>
      ledgerSignature(
        core,
        job,
        { kind: 'transfer', account, order: toBoc(order), validUntil, hash: hash.toString('hex') },
        commitTo(seqno),
      );
  return submit({ ...intent, validUntil }, signerFor).catch((error: unknown) => {
    // Only the site's own deadline ends the request.
    if (hasCode(error, 'expired') && validUntil !== intent.validUntil)
      throw new LoupeError('ledger-late', msg('ledger.late'));
    throw error;
  });
}

export function ledgerApi({ queue }: Core): LedgerApi {
  return {
    async ledgerSigned(id, hash, signature) {
      const { isSignedBy } = await import('../../keys/ed25519');
      await queue.answerForDevice(id, hash, (request) =>
        isSignedBy(keyOf(request.account).publicKey, Buffer.from(request.hash, 'hex'), Buffer.from(signature, 'base64'))
          ? { signature }
          : { problem: msg('ledger.wrongSignature') },
      );
    },
    ledgerFailed: (id, hash, problem) => queue.answerForDevice(id, hash, () => ({ problem })),
  };
}
