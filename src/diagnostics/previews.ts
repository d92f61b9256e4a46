import type { Chain } from '../chain';
import { msg } from '../i18n';
import { type Effects, type Emulator, openSession, type Preview, sameEffects } from '../preview';
import { randomBytes } from '../storage';
import { COIN_DECIMALS, decimalOf, type Network, ONE_COIN, type RawAddress } from '../ton';
import { keyedAccount, NEWEST_VERSION, type TransferIntent } from '../wallet';
import type { RunStep, StepResult } from './step';

const PRETENDED_BALANCE = 10n * ONE_COIN;

const randomHex = (): string => Buffer.from(randomBytes(32)).toString('hex');

/** From a wallet that does not exist, and whose key nobody has, to an address that does not either. */
function madeUpTransfer(network: Network): TransferIntent {
  const to = `0:${randomHex()}`;
  return {
    kind: 'transfer',
    account: keyedAccount({ publicKey: randomHex(), version: NEWEST_VERSION }, network, ''),
    delivery: 'broadcast',
    messages: [{ to, givenAddress: to, bounce: false, amount: ONE_COIN }],
  };
}

/** What previews use of a chain, as if the wallet had funds. */
function withFunds(chain: Chain, address: RawAddress): Chain {
  const funds = { address, balance: PRETENDED_BALANCE };
  const changed: Partial<Chain> = {
    accountStates: async (addresses) =>
      (await chain.accountStates(addresses)).map((state) =>
        state.address === address ? { ...state, ...funds, status: 'uninit' } : state,
      ),
    emulate: (message) => chain.emulate(message, funds),
  };
  // A page's chain is a proxy, whose methods cannot be spread.
  return new Proxy(chain, { get: (target, method: keyof Chain) => changed[method] ?? target[method] });
}

function judge({ effects }: Preview, { messages: [message] }: TransferIntent): StepResult {
  const [failure] = effects.failures;
  if (failure) return { status: 'failed', detail: failure.reason };
  const [sent, ...more] = effects.sent;
  const isAsAsked = sent?.amount === message?.amount && sent?.counterparty === message?.to && more.length === 0;
  return isAsAsked
    ? { status: 'passed', detail: msg('check.transferRan', { fee: decimalOf(effects.fee, COIN_DECIMALS) }) }
    : { status: 'failed', detail: msg('check.transferWrong') };
}

export async function checkPreviews(step: RunStep, chain: Chain, emulator: Emulator, network: Network): Promise<void> {
  const intent = madeUpTransfer(network);
  const session = openSession(withFunds(chain, intent.account.address), emulator);
  const results: Effects[] = [];
  const judged = (preview: Preview): StepResult => {
    results.push(preview.effects);
    return judge(preview, intent);
  };
  await step(msg('check.devicePreview'), () => session.onDevice(intent).then(judged));
  await step(msg('check.tonapiPreview'), () => session.onTonapi(intent).then(judged));
  session.close();
  await step(msg('check.comparison'), async () => {
    const [device, tonapi] = results;
    if (!device || !tonapi) return { status: 'skipped', detail: msg('check.nothingToCompare') };
    return sameEffects(device, tonapi, intent)
      ? { status: 'passed', detail: msg('check.previewsAgree') }
      : { status: 'failed', detail: msg('check.previewsDiffer') };
  });
}
