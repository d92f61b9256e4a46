import type { GetMethodResult } from '../chain';
import { LoupeError, msg } from '../i18n';
import { type Evidence, identify } from '../review';
import type { GetMethods } from '../tokens';
import type { Network, RawAddress } from '../ton';

const OUT_OF_GAS = [13, -14];
// After this many, contracts that do not name the account are no longer asked.
const MAX_EXHAUSTED = 12;

/**
 * Keeps a request's own contracts from starving its review. Identified code is asked at once. Other code is asked one
 * call at a time, contracts that name the account first. Running out of gas is no answer: the question stays open.
 */
export function createBudget(evidence: Evidence, network: Network): (chain: GetMethods) => GetMethods {
  const waiting = { own: [] as (() => void)[], others: [] as (() => void)[] };
  let busy = false;
  let exhausted = 0;

  function passTurn(): void {
    const next = waiting.own.shift() ?? waiting.others.shift();
    busy = next !== undefined;
    next?.();
  }

  const noAnswer = (): LoupeError => new LoupeError('emulator-slow', msg('preview.tooSlow'));

  async function answered(asking: Promise<GetMethodResult>): Promise<GetMethodResult> {
    const result = await asking;
    if (!OUT_OF_GAS.includes(result.exitCode)) return result;
    exhausted++;
    throw noAnswer();
  }

  async function inTurn(address: RawAddress, ask: () => Promise<GetMethodResult>): Promise<GetMethodResult> {
    const isOwn = evidence.accounts[address]?.namesAccount;
    await new Promise<void>((resolve) => {
      (isOwn ? waiting.own : waiting.others).push(resolve);
      if (!busy) passTurn();
    });
    try {
      if (!isOwn && exhausted >= MAX_EXHAUSTED) throw noAnswer();
      return await answered(ask());
    } finally {
      passTurn();
    }
  }

  return (chain) => ({
    runGetMethod(address, method, args) {
      const ask = (): Promise<GetMethodResult> => chain.runGetMethod(address, method, args);
      // A master or collection has yet to be fetched, and those asked for together share a request.
      const waits = evidence.accounts[address] !== undefined && !identify(address, network, evidence);
      return waits ? inTurn(address, ask) : answered(ask());
    },
  });
}
