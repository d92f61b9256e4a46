import { asLabel, msg } from '../../i18n';
import { traitsOf } from '../../payloads';
import { parseAddress } from '../../ton';
import { isRedeemed, lineOf } from '../bottom-line';
import {
  type DecodedMessage,
  deploysItsDestination,
  instructionOf,
  isMereNote,
  isTokenTransfer,
  isToNobody,
  recipientOf,
  roleOf,
} from '../facts/messages';
import { partyAt } from '../facts/parties';
import { beneficiariesOf, faultInMemo, uncommentedRecipient } from '../facts/questions';
import { listingOf, saleAt } from '../facts/sales';
import { isStranger, isVacant, type TransferFacts } from '../facts/transfer';
import { DUST } from '../policy';
import { firstOf, type TransferRule, type Verdict } from './rule';

const TOKEN_CONTRACTS = {
  'jetton-wallet': msg('finding.toJettonWallet'),
  'jetton-master': msg('finding.toJettonMaster'),
  'nft-item': msg('finding.toNftItem'),
  'dns-item': msg('finding.toNftItem'),
  'item-at-auction': msg('finding.toNftItem'),
};

// Many pools and vaults are the master of their own share token, and take deposits with an order attached.
function carriesOrder(facts: TransferFacts, { payload, index }: DecodedMessage): boolean {
  if (!isTokenTransfer(payload) || payload.forwardAmount < DUST) return false;
  const paysBack = facts.received[index]?.some(({ asset }) => asset.kind !== 'coin');
  return paysBack || payload.forward.kind === 'call' || traitsOf(payload.forward).purpose === 'order';
}

export const recipientIsTokenContract: TransferRule = {
  id: 'recipient-is-token-contract',
  advice: msg('advice.ownAddress'),
  check: (facts) =>
    firstOf(facts.allMessages, (message) => {
      const recipient =
        isTokenTransfer(message.payload) || message.payload.kind === 'jetton-mint' ? recipientOf(message) : undefined;
      if (!recipient || carriesOrder(facts, message)) return undefined;
      if (message.payload.kind === 'nft-transfer' && saleAt(facts, recipient) && !listingOf(facts, message)) {
        return { text: msg('finding.toWrongSale') };
      }
      const role = roleOf(recipient, facts.network, facts.evidence);
      const found = Object.entries(TOKEN_CONTRACTS).find(([name]) => name === role);
      return found && { text: found[1] };
    }),
};

export const burnsAsset: TransferRule = {
  id: 'burns-asset',
  check: (facts) =>
    firstOf(facts.allMessages, (message) => {
      if (message.payload.kind === 'jetton-burn') {
        const line = lineOf(facts, message);
        return line && (!facts.evidence.complete || isRedeemed(line))
          ? undefined
          : { text: msg('finding.burnsJettons') };
      }
      if (message.payload.kind === 'sbt-destroy') return { text: msg('finding.destroysSbt') };
      return isToNobody(message) ? { text: msg('finding.toZeroAddress') } : undefined;
    }),
};

export const scamRecipient: TransferRule = {
  id: 'scam-recipient',
  advice: msg('advice.reject'),
  check: (facts) =>
    firstOf(facts.allMessages, (message) => {
      const flagged = beneficiariesOf(facts, message).find(
        (address) => facts.evidence.labels[address]?.scam && isStranger(facts, message, address),
      );
      return flagged ? { text: msg('finding.scam', { address: partyAt(facts, flagged).address }) } : undefined;
    }),
};

const UNANNOUNCED = { text: msg('finding.memoUnannounced'), advice: msg('advice.sendFromLoupe') };

/** One address at an exchange serves all its customers, so a payment with another memo is to someone else. */
function unlikeContactsMemo({ knowledge, allMessages }: TransferFacts): Verdict | undefined {
  const contacts = new Map(
    knowledge.contacts.flatMap((contact) => (contact.memo ? [[contact.address, contact] as const] : [])),
  );
  return firstOf(allMessages, (message) => {
    const { name = '', memo } = contacts.get(recipientOf(message) ?? '') ?? {};
    const note = instructionOf(message);
    if (memo === undefined || !isMereNote(note)) return undefined;
    if (note.kind !== 'comment' || note.text !== memo)
      return { text: msg('finding.notContactsMemo', { name: asLabel(name), memo: asLabel(memo) }) };
    return faultInMemo(message) === 'unannounced' ? UNANNOUNCED : undefined;
  });
}

export const memoRequired: TransferRule = {
  id: 'memo-required',
  advice: msg('advice.memo'),
  check: (facts) =>
    unlikeContactsMemo(facts) ??
    firstOf(facts.allMessages, (message) => {
      const label = facts.evidence.labels[uncommentedRecipient(facts, message) ?? ''];
      if (!label?.memoRequired) return undefined;
      const fault = faultInMemo(message);
      if (fault === 'unannounced') return UNANNOUNCED;
      if (fault === 'mistyped') return { text: msg('finding.memoMistyped') };
      return {
        text: label.name ? msg('finding.memoRequiredBy', { name: asLabel(label.name) }) : msg('finding.memoRequired'),
      };
    }),
};

export const testnetAddress: TransferRule = {
  id: 'testnet-address',
  advice: msg('advice.testnet'),
  check({ network, intent }) {
    const given = intent.messages.flatMap(({ givenAddress, givenRecipient }) =>
      [givenAddress, givenRecipient ?? []].flat(),
    );
    const testOnly = network === 'mainnet' && given.some((address) => parseAddress(address).flags?.testOnly);
    return testOnly ? { text: msg('finding.testnetAddress') } : undefined;
  },
};

export const willBounce: TransferRule = {
  id: 'will-bounce',
  check(facts) {
    const bounces = ({ bounce, deploys, to }: DecodedMessage): boolean =>
      bounce && !deploys && to !== facts.wallet && isVacant(facts, to);
    return facts.allMessages.some(bounces) ? { text: msg('finding.willBounce') } : undefined;
  },
};

export const stateInitMismatch: TransferRule = {
  id: 'state-init-mismatch',
  check: ({ allMessages }) =>
    allMessages.some((message) => (message.deploys || message.outgoing?.stateInit) && !deploysItsDestination(message))
      ? { text: msg('finding.stateInitMismatch') }
      : undefined,
};
