import { type AccountState, type Chain, librariesIn, NODE_LAG_SECONDS, type ServiceReader } from '../chain';
import { msg } from '../i18n';
import { configNotes } from '../preview';
import { USDT_MASTER, USDT_WALLET_LIBRARY } from '../registry';
import type { Service } from '../settings';
import { NETWORK_IDS, type Network, type RawAddress, toCell, ZERO_ADDRESS } from '../ton';
import type { RunStep, StepResult } from './step';

// The first that the network has is read: USD₮'s master, which names a library, or else the config's own contract.
const KNOWN_ACCOUNTS: RawAddress[] = [USDT_MASTER, `-1:${'5'.repeat(64)}`];

async function checkConfig(reader: ServiceReader, network: Network): Promise<StepResult> {
  const config = await reader.config();
  if (config.globalId !== undefined && String(config.globalId) !== NETWORK_IDS[network]) {
    return { status: 'failed', detail: msg('check.otherNetwork', { network }) };
  }
  const { leftOut } = configNotes(config);
  if (leftOut) return { status: 'warning', detail: leftOut };
  return { status: 'passed', detail: msg('check.configRead', { version: config.version }) };
}

async function knownAccount(reader: ServiceReader): Promise<AccountState | undefined> {
  for (const address of KNOWN_ACCOUNTS) {
    const state = await reader.accountState(address);
    if (state.status === 'active' && state.code && state.data) return state;
  }
  return undefined;
}

async function checkLibrary(reader: ServiceReader, account: AccountState | undefined): Promise<StepResult> {
  const [named] = account?.data ? librariesIn(toCell(account.data)) : [];
  if (await reader.library(named ?? USDT_WALLET_LIBRARY)) return { status: 'passed', detail: msg('check.libraryRead') };
  return named
    ? { status: 'failed', detail: msg('check.libraryMissing') }
    : { status: 'skipped', detail: msg('check.noLibraryKnown') };
}

export async function checkService(
  step: RunStep,
  service: Service,
  reader: ServiceReader,
  network: Network,
): Promise<void> {
  let account: AccountState | undefined;
  await step(msg('check.config', { service }), () => checkConfig(reader, network));
  await step(msg('check.account', { service }), async () => {
    account = await knownAccount(reader);
    return account
      ? { status: 'passed', detail: msg('check.accountRead') }
      : { status: 'failed', detail: msg('check.accountMissing') };
  });
  await step(msg('check.library', { service }), () => checkLibrary(reader, account));
}

function judgeLag(lag: number): StepResult {
  const seconds = Math.max(0, lag);
  return seconds < NODE_LAG_SECONDS
    ? { status: 'passed', detail: msg('check.nodeAge', { seconds }) }
    : { status: 'warning', detail: msg('check.nodeBehind', { seconds }) };
}

/** Only a node that is up to date can prove that a transfer has expired. */
export async function checkNode(toncenter: ServiceReader, chain: Chain): Promise<StepResult> {
  const { asOf = 0 } = await toncenter.currentState(ZERO_ADDRESS);
  return judgeLag((await chain.now()) - asOf);
}

/** An index that has stopped still answers, and a review would run on its old states. */
export async function checkIndex(reader: ServiceReader, chain: Chain): Promise<StepResult> {
  return judgeLag(await reader.indexLag(await chain.now()));
}
