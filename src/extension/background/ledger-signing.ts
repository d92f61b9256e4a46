import type { Cell } from '@ton/core';
import { type Commit, DeviceNeeded, type Job } from '../../approvals';
import { proofHash, type ReplyRoute } from '../../connect';
import { hasCode, LoupeError, msg } from '../../i18n';
import { checkProofFits, type LedgerRequest } from '../../ledger/request';
import { toBoc } from '../../ton';
import { expiryOf, keyOf } from '../../wallet';
import type { LedgerApi } from '../api';
import type { Core } from './core';
import { type KeyUse, TIMESTAMP_PATIENCE_MS } from './key-use';

// The background cannot reach a device, and may be stopped while a person reads one. So a Ledger's request is carried
// out twice: first as far as the signature, which the approval window is then asked for, and again once it is there.

/** The second pass must arrive at the same deadline, even if the services' clock has stepped back a little. */
const CLOCK_SLACK_SECONDS = 10;

/** The device's signature, if the job has it and it is of this very request. */
async function ledgerSignature(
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

export function ledgerKeyUse(core: Core): KeyUse {
  return {
    async proof(job, account, { domain, payload }, commit) {
      checkProofFits(domain, payload);
      const timestamp =
        job.ledger?.kind === 'proof'
          ? job.ledger.timestamp
          : await core.serviceTime(account.network, TIMESTAMP_PATIENCE_MS);
      const hash = proofHash({ address: account.address, domain, timestamp }, payload).toString('hex');
      const signature = await ledgerSignature(
        core,
        job,
        { kind: 'proof', account, domain, payload, timestamp, hash },
        commit,
      );
      return { value: signature.toString('base64'), timestamp };
    },

    // Both passes share one deadline.
    async transfer(job, intent, commitTo, submit) {
      const { account } = intent;
      const validUntil =
        job.ledger?.kind === 'transfer'
          ? job.ledger.validUntil
          : expiryOf(intent, (await core.chainOf(account.network).now()) - CLOCK_SLACK_SECONDS);
      const signFor =
        (seqno: number) =>
        (hash: Buffer, order: Cell): Promise<Buffer> =>
          ledgerSignature(
            core,
            job,
            { kind: 'transfer', account, order: toBoc(order), validUntil, hash: hash.toString('hex') },
            commitTo(seqno),
          );
      return submit({ ...intent, validUntil }, signFor).catch((error: unknown) => {
        // Only the site's own deadline ends the request.
        if (hasCode(error, 'expired') && validUntil !== intent.validUntil)
          throw new LoupeError('ledger-late', msg('ledger.late'));
        throw error;
      });
    },
  };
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
