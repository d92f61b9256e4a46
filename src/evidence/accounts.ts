import type { AccountState, Trace } from '../chain';
import { asLabel, errorText, msg } from '../i18n';
import { type CustomReader, customContractFor, loadCustomContract, termsUnder } from '../payloads';
import { accountsIn } from '../preview';
import { codeHashOf, dedustContract, knownContract } from '../registry';
import { publishedName } from '../registry/protocol-codes';
import { type AccountFacts, accountsToRead, contractsToClassify, type TransferFacts } from '../review';
import { contractRole } from '../tokens';
import { mentions, toCell } from '../ton';
import { type EvidenceContext, everyOf } from './context';

function factsOf(state: AccountState, hashes: Map<string, string>, { network, wallet }: TransferFacts): AccountFacts {
  const { address, status, balance, extraCurrencies, code, data } = state;
  if (!code) return { status, balance, extraCurrencies };
  // Hundreds of recipients share a few codes, and hashing one means parsing it.
  const codeHash = hashes.get(code) ?? codeHashOf(toCell(code));
  hashes.set(code, codeHash);
  const storage = data ? toCell(data) : undefined;
  const contract = storage && !knownContract(codeHash) ? dedustContract(address, storage, network) : undefined;
  const namesAccount = !!storage && mentions(storage, wallet);
  return {
    status,
    balance,
    extraCurrencies,
    codeHash,
    codeName: publishedName(codeHash),
    contract,
    namesAccount,
    sale: storage && termsUnder(codeHash, storage),
  };
}

export async function readAccounts({ facts, session, evidence, chain }: EvidenceContext): Promise<void> {
  const hashes = new Map<string, string>();
  const current = facts();
  for (const state of await session.accountStates(accountsToRead(current))) {
    evidence.accounts[state.address] = factsOf(state, hashes, current);
  }
  evidence.now = await chain.now();
}

export function classifyContracts({ facts, getters, evidence }: EvidenceContext): Promise<void> {
  const current = facts();
  return everyOf(
    contractsToClassify(current).map(async (address) => {
      evidence.roles[address] = await contractRole(getters, address, current.network);
    }),
  );
}

/** The session has already fetched these for the run. Their code tells who handles what comes back. */
export async function readReached({ facts, session, evidence }: EvidenceContext, trace: Trace): Promise<void> {
  const hashes = new Map<string, string>();
  const current = facts();
  const unread = accountsIn(trace).filter((at) => !evidence.accounts[at]);
  for (const state of await session.accountStates(unread)) {
    evidence.accounts[state.address] ??= factsOf(state, hashes, current);
  }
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
