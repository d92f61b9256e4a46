import { asLabel, msg } from '../../i18n';
import { parseAddress, ZERO_ADDRESS } from '../../ton';
import { isRedeemed, lineOf } from '../bottom-line';
import { deploysItsDestination, isTokenTransfer, type Leg, recipientOf, roleOf } from '../facts/messages';
import { partyAt } from '../facts/parties';
import { beneficiariesOf, uncommentedRecipient } from '../facts/questions';
import { listingOf, saleAt } from '../facts/sales';
import { isStranger, isVacant, type Scene } from '../facts/transfer';
import { firstOf, type TransferRule } from './rule';

const TOKEN_CONTRACTS = {
  'jetton-wallet': msg('finding.toJettonWallet'),
  'jetton-master': msg('finding.toJettonMaster'),
  'nft-item': msg('finding.toNftItem'),
  'dns-item': msg('finding.toNftItem'),
};

// Many pools and vaults are the master of their own share token, and take deposits with an order attached.
function carriesOrder(scene: Scene, { payload, index }: Leg): boolean {
  if (!isTokenTransfer(payload) || payload.forwardAmount <= 1n) return false;
  const paysBack = scene.received[index]?.some(({ asset }) => asset.kind !== 'coin');
  return paysBack || ['swap', 'liquidity-deposit', 'stake', 'call'].includes(payload.forward.kind);
}

export const recipientIsTokenContract: TransferRule = {
  id: 'recipient-is-token-contract',
  level: 'danger',
  check: (scene) =>
    firstOf(scene.allLegs, (leg) => {
      const recipient =
        isTokenTransfer(leg.payload) || leg.payload.kind === 'jetton-mint' ? recipientOf(leg) : undefined;
      if (!recipient || carriesOrder(scene, leg)) return undefined;
      if (leg.payload.kind === 'nft-transfer' && saleAt(scene, recipient) && !listingOf(scene, leg)) {
        return { text: msg('finding.toWrongSale') };
      }
      const role = roleOf(recipient, scene.network, scene.evidence);
      const found = Object.entries(TOKEN_CONTRACTS).find(([name]) => name === role);
      return found && { text: found[1] };
    }),
};

export const burnsAsset: TransferRule = {
  id: 'burns-asset',
  level: 'warning',
  check: (scene) =>
    firstOf(scene.allLegs, (leg) => {
      if (leg.payload.kind === 'jetton-burn') {
        const line = lineOf(scene, leg);
        return line && (!scene.evidence.complete || isRedeemed(line))
          ? undefined
          : { text: msg('finding.burnsJettons') };
      }
      if (leg.payload.kind === 'sbt-destroy') return { text: msg('finding.destroysSbt') };
      const recipient = recipientOf(leg);
      const toNobody = recipient ? recipient.slice(-64) === ZERO_ADDRESS.slice(-64) : isTokenTransfer(leg.payload);
      return toNobody ? { text: msg('finding.toZeroAddress') } : undefined;
    }),
};

export const scamRecipient: TransferRule = {
  id: 'scam-recipient',
  level: 'danger',
  check: (scene) =>
    firstOf(scene.allLegs, (leg) => {
      const flagged = beneficiariesOf(scene, leg).find(
        (address) => scene.evidence.labels[address]?.scam && isStranger(scene, leg, address),
      );
      return flagged ? { text: msg('finding.scam', { address: partyAt(scene, flagged).address }) } : undefined;
    }),
};

export const memoRequired: TransferRule = {
  id: 'memo-required',
  level: 'danger',
  check: (scene) =>
    firstOf(scene.allLegs, (leg) => {
      const label = scene.evidence.labels[uncommentedRecipient(scene, leg) ?? ''];
      if (!label?.memoRequired) return undefined;
      return {
        text: label.name ? msg('finding.memoRequiredBy', { name: asLabel(label.name) }) : msg('finding.memoRequired'),
      };
    }),
};

export const testnetAddress: TransferRule = {
  id: 'testnet-address',
  level: 'danger',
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
  level: 'warning',
  check(scene) {
    const bounces = ({ bounce, deploys, to }: Leg): boolean =>
      bounce && !deploys && to !== scene.wallet && isVacant(scene, to);
    return scene.allLegs.some(bounces) ? { text: msg('finding.willBounce') } : undefined;
  },
};

export const stateInitMismatch: TransferRule = {
  id: 'state-init-mismatch',
  level: 'warning',
  check: ({ allLegs }) =>
    allLegs.some((leg) => (leg.deploys || leg.message?.stateInit) && !deploysItsDestination(leg))
      ? { text: msg('finding.stateInitMismatch') }
      : undefined,
};
