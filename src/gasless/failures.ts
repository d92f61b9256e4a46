import { ServiceError } from '../chain';
import { LoupeError, msg, sentences, type Text } from '../i18n';

type Explanation = [cause: Text, advice: Text];

const COINS = msg('gasless.payInCoins');
const LATER = msg('gasless.laterOrCoins');
const LESS = msg('gasless.lessOrCoins');
const OUT_OF_ORDER: Explanation = [msg('gasless.outOfOrder'), LATER];
const UNEXPLAINED: Explanation = [msg('gasless.unexplained'), LATER];

/** By `error_code`. Only their names are published, in tonkeeper/opentonapi, so the words claim no more than those. */
const EXPLANATIONS: Record<number, Explanation> = {
  40000: [msg('gasless.tokenRefused'), COINS],
  40001: OUT_OF_ORDER,
  40002: [msg('gasless.signatureRefused'), COINS],
  40003: [msg('gasless.stillPending'), LATER],
  40004: [msg('gasless.requestRefused'), COINS],
  40005: [msg('gasless.kindRefused'), COINS],
  40006: [msg('gasless.accountRefused'), COINS],
  40007: [msg('gasless.cannotPrice'), LESS],
  40008: [msg('gasless.feeRefused'), LATER],
  40009: [msg('gasless.balanceRefused'), LATER],
  40010: [msg('gasless.firstTransferRefused'), COINS],
  40011: UNEXPLAINED,
  40012: [msg('gasless.tooFewTokens'), LESS],
  40013: [msg('gasless.extensionRefused'), COINS],
};

function explain(error: LoupeError): Explanation {
  const known = error instanceof ServiceError ? EXPLANATIONS[error.errorCode ?? 0] : undefined;
  if (known) return known;
  // A silence, a limit or a bad key is in plain words already; a bare status and the service's English are not.
  if (!(error instanceof ServiceError) || ['service-limited', 'service-key'].includes(error.code))
    return [error.text, LATER];
  return error.status >= 500 ? OUT_OF_ORDER : UNEXPLAINED;
}

/** Once the relayer holds a signature the transfer may yet happen, so there is no advice to pay in another way. */
export function relayerFailure(error: unknown, stage: 'unsigned' | 'signed'): unknown {
  if (!(error instanceof LoupeError)) return error;
  const words = explain(error);
  return new LoupeError(error.code, stage === 'signed' ? words[0] : sentences(words), { cause: error });
}
