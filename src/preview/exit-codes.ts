import type { Trace } from '../chain';
import { msg, type Text } from '../i18n';
import { actionCodes, jettonCodes, machineCodes, nftCodes, walletCodes } from './exit-code-tables';
import { bouncedBack } from './hops';
import { OP, opOf } from './token-bodies';

type Meanings = typeof machineCodes;

// Contracts choose their own codes, so a number has these meanings only in answer to these requests.
const CODES_BY_OP = new Map<number | undefined, Meanings>([
  [OP.jettonTransfer, jettonCodes],
  [OP.jettonBurn, jettonCodes],
  [OP.nftTransfer, nftCodes],
  [OP.signedInternal, walletCodes],
]);

function explain(code: number, meanings: Meanings): Text {
  const words = meanings.find(([codes]) => codes.includes(code))?.[1];
  return words ? msg('preview.withCode', { words, code }) : msg('preview.refusedWith', { code });
}

/** Why a wallet did not accept an external message. Without a code, its code never ran. */
export function walletRefusalText(exitCode?: number): Text {
  const unpaid = exitCode === undefined || exitCode === 0 || exitCode === -14;
  return unpaid ? msg('preview.walletCannotPay') : explain(exitCode, [...walletCodes, ...machineCodes]);
}

/** How one transaction ended, in words. */
export function resultText(hop: Trace): Text {
  if (hop.suspended) return whyNoCodeRan(hop);
  if (hop.exitCode === undefined) {
    if (!hop.message.bounce || (hop.statusBefore === 'active' && !bouncedBack(hop))) return msg('preview.credited');
    return whyNoCodeRan(hop);
  }
  if (hop.exitCode !== 0 && hop.exitCode !== 1) {
    const own = hop.message.from ? CODES_BY_OP.get(opOf(hop)) : walletCodes;
    return explain(hop.exitCode, [...(own ?? []), ...machineCodes]);
  }
  if (hop.actionResultCode) return explain(hop.actionResultCode, actionCodes);
  if (hop.aborted) return msg('preview.aborted');
  return hop.skippedActions > 0 ? msg('preview.skippedActions') : msg('preview.success');
}

export function whyNoCodeRan({ statusBefore, suspended }: Trace): Text {
  if (suspended) return msg('preview.suspended');
  if (statusBefore === 'active') return msg('preview.noGas');
  return statusBefore === 'frozen' ? msg('preview.frozen') : msg('preview.notDeployed');
}
