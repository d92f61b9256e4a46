import type { AccountState } from '../chain';
import { asLabel, errorText } from '../i18n';
import { type CustomReader, codeHashOf, customContractFor, knownContract, loadCustomContract } from '../payloads';
import type { StateReader } from '../preview';
import { type AccountFacts, accountsToRead, contractsToClassify, contractsToWatch } from '../review';
import { contractRole, controllerOf, saleIn } from '../tokens';
import { toCell } from '../ton';
import { everyOf, type Inquiry } from './inquiry';
import { text } from './text';

function factsOf(state: AccountState, hashes: Map<string, string>): AccountFacts {
  const { status, balance, extraCurrencies, code } = state;
  if (!code) return { status, balance, extraCurrencies };
  // Hundreds of recipients share a few codes, and hashing one means parsing it.
  const codeHash = hashes.get(code) ?? codeHashOf(toCell(code));
  hashes.set(code, codeHash);
  const isSale = knownContract(codeHash)?.role === 'nft-sale';
  return { status, balance, extraCurrencies, codeHash, sale: isSale ? saleIn(state) : undefined };
}

export async function readAccounts({ scene, session, evidence, chain }: Inquiry): Promise<void> {
  const hashes = new Map<string, string>();
  for (const state of await session.accountStates(accountsToRead(scene()))) {
    evidence.accounts[state.address] = factsOf(state, hashes);
  }
  evidence.now = await chain.now();
}

/** A marketplace may create the sale contract in the same transfer that hands it the NFT. */
export async function readNewSales({ scene, evidence }: Inquiry, after: StateReader): Promise<void> {
  const { legs, deployments } = scene();
  const recipients = legs.flatMap(({ payload }) => (payload.kind === 'nft-transfer' ? (payload.recipient ?? []) : []));
  const vacant = recipients.filter((to) => evidence.accounts[to]?.status !== 'active' && !deployments.has(to));
  for (const state of await after.accountStates([...new Set(vacant)])) {
    const facts = factsOf(state, new Map());
    if (facts.sale) evidence.accounts[state.address] = facts;
  }
}

export function classifyContracts({ scene, getters, evidence }: Inquiry): Promise<void> {
  const current = scene();
  return everyOf(
    contractsToClassify(current).map(async (address) => {
      evidence.roles[address] = await contractRole(getters, address, current.network);
    }),
  );
}

export function watchControl({ scene, getters, evidence }: Inquiry, after: StateReader): Promise<void> {
  return everyOf(
    contractsToWatch(scene()).map(async (address) => {
      const before = await controllerOf(getters, address);
      const [state] = before ? await after.accountStates([address]) : [];
      evidence.control[address] = {
        before,
        after: state?.code && (await controllerOf(after, address)),
        codeReplaced: !!state?.code && codeHashOf(toCell(state.code)) !== evidence.accounts[address]?.codeHash,
      };
    }),
  );
}

export async function loadReaders({ scene, evidence }: Inquiry): Promise<void> {
  const { legs, knowledge } = scene();
  const loaded = new Map<string, Promise<CustomReader>>();
  for (const { to, deploys } of legs) {
    const codeHash = evidence.accounts[to]?.codeHash ?? deploys?.codeHash;
    const contract = customContractFor(knowledge.customContracts, to, codeHash);
    if (!contract) continue;
    const reader = loaded.get(contract.id) ?? loadCustomContract(contract);
    loaded.set(contract.id, reader);
    try {
      evidence.readers[to] = { fileName: contract.fileName, reader: await reader };
    } catch (error) {
      evidence.problems.push(text.badFile(asLabel(contract.fileName), errorText(error)));
    }
  }
}
