import type { Cell } from '@ton/core';
import type { AccountState, Trace } from '../chain';
import { asLabel, errorText, msg } from '../i18n';
import {
  type CustomReader,
  customContractFor,
  loadCustomContract,
  readMultisig,
  readMultisigOrder,
  termsUnder,
} from '../payloads';
import { accountsIn } from '../preview';
import { codeHashOf, dedustContract, type KnownContract, knownContract } from '../registry';
import { publishedName } from '../registry/protocol-codes';
import { type AccountFacts, accountsToRead, contractsToClassify, type TransferFacts } from '../review';
import { contractRole } from '../tokens';
import { mentions, type RawAddress, toCell } from '../ton';
import { keyOf, obstacleTo, seqnoOf } from '../wallet';
import { type EvidenceContext, everyOf } from './context';

// Each order may approve another multisig's, which takes two more reads. Any beyond these is reported as unread.
const MAX_READS = 6;

/** A jetton wallet deploys its siblings with the code in its data, which need not be its own. */
function withOtherSiblings(wallet: KnownContract, codeHash: string, { refs }: Cell): KnownContract | undefined {
  return refs.some((code) => codeHashOf(code) !== codeHash) ? { ...wallet, trust: 'open' } : undefined;
}

function factsOf(state: AccountState, hashes: Map<string, string>, { network, wallet }: TransferFacts): AccountFacts {
  const { address, status, balance, extraCurrencies, code, data } = state;
  if (!code) return { status, balance, extraCurrencies };
  // Hundreds of recipients share a few codes, and hashing one means parsing it.
  const codeHash = hashes.get(code) ?? codeHashOf(toCell(code));
  hashes.set(code, codeHash);
  const account = { status, balance, extraCurrencies, codeHash, codeName: publishedName(codeHash) };
  if (!data) return account;
  const [storage, known] = [toCell(data), knownContract(codeHash)];
  const siblings = known?.role === 'jetton-wallet' ? withOtherSiblings(known, codeHash, storage) : undefined;
  return {
    ...account,
    contract: known ? siblings : dedustContract(address, storage, network),
    namesAccount: mentions(storage, wallet),
    sale: termsUnder(codeHash, storage),
    multisig: known?.role === 'multisig' ? readMultisig(storage) : undefined,
    order: known?.role === 'multisig-order' ? readMultisigOrder(address, toCell(code), storage) : undefined,
  };
}

async function read({ facts, session, evidence }: EvidenceContext, addresses: RawAddress[]): Promise<void> {
  const hashes = new Map<string, string>();
  const current = facts();
  for (const state of await session.accountStates(addresses.filter((address) => !evidence.accounts[address]))) {
    evidence.accounts[state.address] ??= factsOf(state, hashes, current);
  }
}

export async function readAccounts(context: EvidenceContext): Promise<void> {
  const { facts, evidence, chain, session } = context;
  const current = facts();
  await read(context, accountsToRead(current));
  evidence.now = await chain.now();
  const [own] = await session.accountStates([current.wallet]);
  // A frozen wallet has none, and its preview says so.
  if (own && own.status !== 'frozen') evidence.seqno = seqnoOf(current.intent.account, own);
  if (own) evidence.obstacle = await obstacleTo(keyOf(current.intent.account), own, chain);
  if (!Object.values(evidence.accounts).some(({ order }) => order)) return;
  // An order's messages are known only now, and may be of any protocol.
  evidence.longTail ??= (await import('../payloads/long-tail')).decodePayload;
  for (let reads = 1; reads < MAX_READS; reads++) await read(context, accountsToRead(facts()));
}

export function classifyContracts({ facts, getters, evidence }: EvidenceContext): Promise<void> {
  const current = facts();
  return everyOf(
    contractsToClassify(current).map(async (address) => {
      evidence.roles[address] = await contractRole(getters, address, current.network);
    }),
  );
}

/** The session has already fetched these, for the run or to verify a token. Their code tells who handles what. */
export function readReached(context: EvidenceContext, trace?: Trace): Promise<void> {
  const masters = Object.values(context.evidence.jettonWallets).flatMap(({ verdict, data }) =>
    verdict === 'verified' && data ? data.master : [],
  );
  return read(context, [...(trace ? accountsIn(trace) : []), ...masters]);
}

export async function loadReaders({ facts, evidence }: EvidenceContext): Promise<void> {
  const { messages, knowledge } = facts();
  const loaded = new Map<string, Promise<CustomReader>>();
  for (const { to, deploys } of messages) {
    const codeHash = evidence.accounts[to]?.codeHash ?? deploys?.codeHash;
    const contract = customContractFor(knowledge.customContracts, to, codeHash);
    if (!contract) continue;
    const reader = loaded.get(contract.id) ?? loadCustomContract(contract);
    loaded.set(contract.id, reader);
    try {
      evidence.readers[to] = { fileName: contract.fileName, reader: await reader };
    } catch (error) {
      evidence.problems.push(msg('evidence.badFile', { file: asLabel(contract.fileName), cause: errorText(error) }));
    }
  }
}
