import type { Commit, Job, Outcome, Signature } from '../../approvals';
import { dataHash, proofHash, type ReplyRoute, type SigningScope } from '../../connect';
import { hasCode, LoupeError, msg } from '../../i18n';
import { recipientsOf } from '../../review';
import { NETWORK_IDS } from '../../ton';
import {
  type Account,
  type ConnectIntent,
  deviceTypeOf,
  keyObstacle,
  keyOf,
  mayHaveObstacle,
  type Outbox,
  type SignerType,
  type TransferIntent,
} from '../../wallet';
import { checkUnpaid } from './batches';
import type { Core } from './core';
import { type KeyUse, TIMESTAMP_PATIENCE_MS } from './key-use';
import { ledgerKeyUse } from './ledger-signing';
import { queueNextPart } from './parts';
import { rememberRecipients } from './recipients';
import { checkRoomToConnect } from './room';

export type CarryOut = (job: Job<ReplyRoute>, commit: Commit) => Promise<Outcome | 'busy'>;

/** The only code that asks the keyring to sign, and only for an approved job's own intent. */
export function createSigning(core: Core, outbox: Outbox): CarryOut {
  const { host, keyring, queue } = core;

  const signWith =
    (account: Account, commit: Commit) =>
    async (hash: Buffer): Promise<Buffer> => {
      await commit();
      return keyring.sign(keyOf(account).publicKey, hash);
    };

  /** A site would turn down a replaced key's signature, and not say why. Services that are down stop nothing. */
  async function checkKeyInForce(account: Account): Promise<void> {
    const key = keyOf(account);
    if (!mayHaveObstacle(key)) return;
    const asked = core.chainOf(account.network).currentState(account.address);
    const current = await Promise.race([asked.catch(() => undefined), host.pause(TIMESTAMP_PATIENCE_MS)]);
    const obstacle = current && keyObstacle(key, current.state);
    if (obstacle) throw new LoupeError('wallet-obstacle', obstacle);
  }

  async function signScoped(
    account: Account,
    domain: string,
    commit: Commit,
    hashOf: (scope: SigningScope) => Buffer | Promise<Buffer>,
  ): Promise<Signature> {
    const [timestamp] = await Promise.all([
      core.serviceTime(account.network, TIMESTAMP_PATIENCE_MS),
      checkKeyInForce(account),
    ]);
    const signature = await signWith(account, commit)(await hashOf({ address: account.address, domain, timestamp }));
    return { value: signature.toString('base64'), timestamp };
  }

  const keyUses: Record<SignerType, KeyUse> = {
    phrase: {
      proof: (_, account, { domain, payload }, commit) =>
        signScoped(account, domain, commit, (scope) => proofHash(scope, payload)),
      transfer: (_, intent, commitTo, submit) => submit(intent, (seqno) => signWith(intent.account, commitTo(seqno))),
    },
    ledger: ledgerKeyUse(core),
  };
  const keyUseOf = (account: Account): KeyUse => keyUses[deviceTypeOf(account.key) ?? 'phrase'];

  // Keeps an account's transfers in order, and lets only the first in line ask the chain for its seqno.
  async function isBehindAnother({ id, committed }: Job<ReplyRoute>, { account }: TransferIntent): Promise<boolean> {
    const first = (await queue.jobs()).find(
      ({ intent, stage, outcome }) =>
        intent.kind === 'transfer' && intent.account.id === account.id && stage !== 'review' && !outcome,
    );
    return !committed && first !== undefined && first.id !== id;
  }

  async function transfer(job: Job<ReplyRoute>, intent: TransferIntent, commit: Commit): Promise<Outcome | 'busy'> {
    if (await isBehindAnother(job, intent)) return 'busy';
    function commitTo(seqno: number): Commit {
      // Signed before, and the outbox has lost it. For the same seqno, at most one of the two can land.
      if (job.seqno !== undefined && job.seqno !== seqno)
        throw new LoupeError('maybe-sent', msg('wallet.mayHaveBeenSent'));
      return async () => {
        if (intent.batch) await checkUnpaid(core, intent.batch);
        await commit(seqno);
      };
    }
    try {
      const entry = await keyUseOf(intent.account).transfer(job, intent, commitTo, (pinned, signFor) =>
        outbox.submit(job.id, pinned, signFor, job.form),
      );
      if (entry === 'busy') return entry;
      if (entry.status === 'refused') return { status: 'refused', reason: msg('background.networkRefused') };
      const recipients = recipientsOf(intent).filter((address) => address !== intent.gasless?.relay);
      await rememberRecipients(core, intent.account.network, recipients).catch(host.report);
      await queueNextPart(core, job);
      return { status: 'granted', granted: { kind: 'transfer', boc: entry.boc } };
    } catch (error) {
      if (hasCode(error, 'expired')) return { status: 'expired', reason: error.text };
      if (hasCode(error, 'maybe-sent')) return { status: 'refused', reason: error.text };
      throw error;
    }
  }

  async function connect(job: Job<ReplyRoute>, intent: ConnectIntent, commit: Commit): Promise<Outcome> {
    const account = await core.accountOf(job.accountId ?? '');
    if (!account) throw new LoupeError('no-account', msg('background.noSuchAccount'));
    keyOf(account);
    const { networkId = NETWORK_IDS[account.network], proofPayload, domain } = intent;
    if (networkId !== NETWORK_IDS[account.network])
      throw new LoupeError('other-network', msg('background.otherNetwork'));
    await checkRoomToConnect(core, job.requester);
    if (proofPayload === undefined) return { status: 'granted', granted: { kind: 'connect', account } };
    const proof = await keyUseOf(account).proof(job, account, { domain, payload: proofPayload }, commit);
    return { status: 'granted', granted: { kind: 'connect', account, proof } };
  }

  return async (job, commit) => {
    const { intent } = job;
    if (intent.kind === 'connect') return connect(job, intent, commit);
    if (intent.kind === 'data') {
      const signature = await signScoped(intent.account, intent.domain, commit, (scope) =>
        dataHash(scope, intent.data),
      );
      return { status: 'granted', granted: { kind: 'data', signature } };
    }
    return transfer(job, intent, commit);
  };
}
