import { msg } from '../../i18n';
import { signatureFirst } from '../contracts';
import { ledgerOrder } from './ledger-order';
import type { Signer } from './signer';

/** A Ledger signs `ton_proof`, and one plain message at a time in an order that it lays out itself. */
export function onLedger(contract: Signer): Signer {
  return {
    device: 'Ledger',
    maxMessages: 1,
    tooMany: () => msg('ledger.oneMessage'),
    lacks: {
      ...contract.lacks,
      data: msg('ledger.noData'),
      comments: msg('comment.ledger'),
      extraCurrencies: msg('ledger.noExtraCurrencies'),
      spenderRemoval: msg('ledger.noPluginRemoval'),
      phrase: msg('ledger.noPhrase'),
    },
    prefersComments: true,
    swapCaution: msg('ui.swap.ledger'),
    request: async (terms, sign) => signatureFirst(ledgerOrder(terms), sign),
  };
}
