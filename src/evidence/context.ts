import type { Chain } from '../chain';
import type { PreviewSession } from '../preview';
import type { Evidence, TransferFacts } from '../review';
import type { GetMethods, MetadataSource } from '../tokens';
import type { RawAddress } from '../ton';

/** What the steps of one transfer's inspection share. Each writes what it learns into `evidence`. */
export interface EvidenceContext {
  evidence: Evidence;
  /** The transfer as it reads with the evidence so far. */
  facts(): TransferFacts;
  chain: Chain;
  session: PreviewSession;
  /** On the device, from the states that the session has fetched. */
  getters: GetMethods;
  source: MetadataSource;
  /** Masters and NFTs whose metadata has been asked for. */
  named: Set<RawAddress>;
  /** Set once the review has ended: nothing new should be asked. */
  signal: AbortSignal;
}

/** Many messages of one request ask the same master or collection the same thing. */
export function askingOnce(chain: GetMethods): GetMethods {
  const answers = new Map<string, ReturnType<GetMethods['runGetMethod']>>();
  return {
    runGetMethod(address, method, args) {
      const key = [address, method, ...args.flatMap((argument) => Object.values(argument))].join();
      const answer = answers.get(key) ?? chain.runGetMethod(address, method, args);
      answers.set(key, answer);
      return answer;
    },
  };
}

/** Lets every question end, then fails as the first of them did. */
export async function everyOf(questions: Promise<unknown>[]): Promise<void> {
  const failed = (await Promise.allSettled(questions)).find((result) => result.status === 'rejected');
  if (failed) throw failed.reason;
}
