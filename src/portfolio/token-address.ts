import { LoupeError, msg, type Text } from '../i18n';
import { checkJettonWallet, contractRole, jettonMasterData } from '../tokens';
import { friendlyAddress, type Network, parseBareRecipient, type RawAddress } from '../ton';
import type { AddedPorts } from './added-tokens';

/** An explorer's page of one holder's balance names the holder first. */
const HOLDER_IN_LINK = /\/(?:[\w-]{48}|-?\d(?::|%3A)[\da-f]{64})(?=\/jetton\/(?:[\w-]{48}|-?\d(?::|%3A)[\da-f]{64}))/i;
/** How chats and listings introduce a token's address. */
const LABEL = /^\s*(?:CA|(?:(?:token|jetton|master|contract|address) ?){1,3})\s*[:：]/i;
const TESTNET_LINK = /(?:^|[\s/])testnet\.[a-z\d.-]+\/|[?&]testnet=true/i;

/** The address or name in what was pasted for a token. */
export function parseTokenAddress(typed: string, network: Network): { raw: RawAddress } | { name: string } {
  if (typed.trim() === '') throw new LoupeError('address-empty', msg('ui.forms.enterAddress'));
  const found = parseBareRecipient(typed.replace(LABEL, '').replace(HOLDER_IN_LINK, ''));
  if (network === 'mainnet' && (('raw' in found && found.flags?.testOnly) || TESTNET_LINK.test(typed)))
    throw new LoupeError('address-network', msg('portfolio.testnetToken'));
  return 'raw' in found ? { raw: found.raw } : { name: found.name };
}

async function whatElse(chain: AddedPorts['chain'], address: RawAddress, network: Network): Promise<Text> {
  const role = await contractRole(chain, address, network);
  if (role === 'jetton-wallet') {
    // Any contract can claim a master, so only one that owns to this wallet is offered.
    const { data, verdict } = await checkJettonWallet(chain, address);
    return data && verdict === 'verified'
      ? msg('portfolio.isJettonWallet', { address: friendlyAddress(data.master, network, true) })
      : msg('portfolio.isOtherContract');
  }
  if (role === 'wallet') return msg('portfolio.isWallet');
  return role === 'other' ? msg('portfolio.isOtherContract') : msg('portfolio.isNft');
}

/** Throws, naming what is there instead, unless a jetton's master is at this address. */
export async function checkIsToken(chain: AddedPorts['chain'], address: RawAddress, network: Network): Promise<void> {
  const [state] = await chain.accountStates([address]);
  if (state?.status !== 'active') throw new LoupeError('jetton-master', msg('portfolio.noContract'));
  if (!(await jettonMasterData(chain, address)))
    throw new LoupeError('jetton-master', await whatElse(chain, address, network));
}
