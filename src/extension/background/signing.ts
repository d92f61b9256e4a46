import type { Job, Outcome, Signature } from '../../approvals';
import { dataHash, proofHash, type SigningScope, type Ticket } from '../../connect';
import { hasCode, LoupeError } from '../../i18n';
import { recipientsOf } from '../../review';
import { NETWORK_IDS } from '../../ton';
import { type Account, type ConnectIntent, keyOf, type Outbox, type Signer, type TransferIntent } from '../../wallet';
import { type Core, OWN_NOTICE } from './core';
import { rememberRecipients } from './knowledge';
import { text } from './text';

// A sign-in must work while the chain's services are down.
const TIMESTAMP_PATIENCE_MS = 2500;

export type CarryOut = (job: Job<Ticket>, commit: () => Promise<void>) => Promise<Outcome | 'busy'>;

/** The only code that asks the keyring to sign, and only for an approved job's own intent. */
export function createSigning(core: Core, outbox: Outbox): CarryOut {
  const { host, keyring, queue, notices } = core;

  const signerOf =
    (account: Account, commit: () => Promise<void>): Signer =>
    async (hash) => {
      await commit();
      return keyring.sign(keyOf(account).publicKey, hash);
    };

  async function signScoped(
    account: Account,
    domain: string,
    commit: () => Promise<void>,
    hashOf: (scope: SigningScope) => Buffer | Promise<Buffer>,
  ): Promise<Signature> {
    const timestamp = await core.serviceTime(account.network, TIMESTAMP_PATIENCE_MS);
    const signature = await signerOf(account, commit)(await hashOf({ address: account.address, domain, timestamp }));
    return { value: signature.toString('base64'), timestamp };
  }

  // Keeps an account's transfers in order, and lets only the first in line ask the chain for its seqno.
  async function isBehindAnother({ id, committed }: Job<Ticket>, { account }: TransferIntent): Promise<boolean> {
    const first = (await queue.jobs()).find(
      ({ intent, stage, outcome }) =>
        intent.kind === 'transfer' && intent.account.id === account.id && stage !== 'review' && !outcome,
    );
    return !committed && first !== undefined && first.id !== id;
  }

  async function transfer(job: Job<Ticket>, intent: TransferIntent, sign: Signer): Promise<Outcome | 'busy'> {
    if (await isBehindAnother(job, intent)) return 'busy';
    try {
      const entry = await outbox.submit(job.id, intent, sign);
      if (entry === 'busy') return entry;
      if (entry.status === 'refused') return { status: 'refused', reason: text.networkRefused };
      await rememberRecipients(core, intent.account.network, recipientsOf(intent)).catch(host.report);
      return { status: 'granted', granted: { kind: 'transfer', boc: entry.boc } };
    } catch (error) {
      if (hasCode(error, 'expired')) return { status: 'expired', reason: error.text };
      throw error;
    }
  }

  async function connect(job: Job<Ticket>, intent: ConnectIntent, commit: () => Promise<void>): Promise<Outcome> {
    const account = await core.accountOf(job.accountId ?? '');
    if (!account) throw new LoupeError('no-account', text.noSuchAccount);
    keyOf(account);
    const { networkId = NETWORK_IDS[account.network], proofPayload, domain } = intent;
    if (networkId !== NETWORK_IDS[account.network]) throw new LoupeError('other-network', text.otherNetwork);
    const proof =
      proofPayload === undefined
        ? undefined
        : await signScoped(account, domain, commit, (scope) => proofHash(scope, proofPayload));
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
    const outcome = await transfer(job, intent, signerOf(intent.account, commit));
    // The user pressed Approve, and must not be left thinking that it was sent.
    if (outcome !== 'busy' && 'reason' in outcome) await notices.add(job.host ?? OWN_NOTICE, outcome.reason);
    return outcome;
  };
}
