import { type Cell, loadMessage, type Message } from '@ton/core';
import { type BlockchainTransaction, EmulationError } from '@ton/sandbox';
import type { Ledger } from './ledger';

const MAX_MESSAGE_BYTES = 65_535;

/** A node did not admit an external message. The text is a liteserver's. */
export class Refusal extends Error {
  constructor(cause: string) {
    super(`cannot apply external message to current state : ${cause}`);
  }
}

export function parseExternal(cell: Cell): Message {
  const message = loadMessage(cell.beginParse());
  if (message.info.type !== 'external-in') throw new Error('not an inbound external message');
  return message;
}

/** What a node does with a message before it passes it on. */
export async function checkAdmission(ledger: Ledger, cell: Cell): Promise<void> {
  if (cell.toBoc().length > MAX_MESSAGE_BYTES) throw new Refusal('external message is too large');
  try {
    await (await ledger.fork()).firstTransaction(parseExternal(cell));
  } catch (error) {
    if (!(error instanceof EmulationError)) throw error;
    const exit = error.exitCode === undefined ? error.error : `exitcode=${error.exitCode}, steps=0, gas_used=0`;
    throw new Refusal(`External message was not accepted\nCannot run message on account:\n${exit}`);
  }
}

/** Between a service taking a message and the chain including it. */
export function createMempool(ledger: Ledger) {
  const held: Message[] = [];
  let holding = false;

  async function include(message: Message): Promise<BlockchainTransaction | undefined> {
    try {
      return await ledger.include(message);
    } catch (error) {
      // Validators silently drop what has expired or was overtaken.
      if (error instanceof EmulationError) return undefined;
      throw error;
    }
  }

  /** Takes a message that some node has admitted. */
  async function add(cell: Cell): Promise<void> {
    if (holding) held.push(parseExternal(cell));
    else await include(parseExternal(cell));
  }

  return {
    /** Accepted by a service but not yet included, oldest first. */
    held,
    async submit(cell: Cell): Promise<void> {
      await checkAdmission(ledger, cell);
      await add(cell);
    },
    add,
    /** From now on, services accept messages but the chain does not include them. */
    hold(): void {
      holding = true;
    },
    /** Stops holding, and includes what is still valid. */
    async release(): Promise<void> {
      holding = false;
      for (const message of held.splice(0)) await include(message);
    },
    /** Stops holding, and loses what was held. */
    drop(): void {
      holding = false;
      held.length = 0;
    },
  };
}

export type Mempool = ReturnType<typeof createMempool>;
