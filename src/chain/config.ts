import { beginCell, type Cell, Dictionary, type Slice } from '@ton/core';
import { type Boc, toBoc, toCell } from '../ton';
import { FORMS, NEWEST_RULES, SIZE_LIMITS, SIZE_LIMITS_BITS } from './config-forms';
import { STAND_INS } from './config-stand-ins';

/** What the network allows one transaction, and the emulator does not enforce. */
export interface NewerLimits {
  /** Different libraries opened. */
  libraryLoads?: number;
  /** In all the messages that it sends. */
  sent?: { bits: number; cells: number };
}

/** Reading a config takes a tenth of a second, so what each review needs of it is worked out once. */
export interface NetworkConfig {
  /** The parameter dictionary, with those that the emulator parses in forms it knows. Contracts can read the rest. */
  whole: Boc;
  /** Without the long lists. An emulator parses the config anew for each get-method. */
  slim: Boc;
  /** Of the network's rules. */
  version: number;
  /** The parameters that hold something this release does not know, and that were cut, replaced or left out. */
  unread: number[];
  limits: NewerLimits;
}

/** The term of the present validators. Times are Unix seconds. */
export interface ValidationRound {
  /** The hash of their set. */
  validators: bigint;
  since: number;
  until: number;
  /** Seconds from a round's end until its validators get their stakes back. */
  stakesHeldFor: number;
}

const VERSION_PARAMETER = 8;
const ELECTIONS_PARAMETER = 15;
const VALIDATORS_PARAMETER = 34;
const GLOBAL_ID_PARAMETER = 19;
// Validator sets and suspended addresses: nine tenths of the config.
const BULKY_PARAMETERS = [32, 33, 34, 35, 36, 37, 44];
// Version 15 brought this limit, which holds even where the config does not state it.
const DEFAULT_SENT_LIMIT = { since: 15, bits: 5_242_880, cells: 20_480 };

/** The blockchain config's parameters, by number. */
function configParameters(config: Cell): Dictionary<number, Cell> {
  return Dictionary.loadDirect(Dictionary.Keys.Int(32), Dictionary.Values.Cell(), config);
}

export function hasParameter({ slim }: NetworkConfig, id: number): boolean {
  return configParameters(toCell(slim)).has(id);
}

/** Which network a config belongs to, if it says. */
export function globalIdOf(config: Boc): number | undefined {
  const parameter = configParameters(toCell(config)).get(GLOBAL_ID_PARAMETER);
  return ifKnown(parameter, (given) => given.loadInt(32));
}

export function validationRound({ whole }: NetworkConfig): ValidationRound | undefined {
  const parameters = configParameters(toCell(whole));
  const set = parameters.get(VALIDATORS_PARAMETER);
  const stakesHeldFor = ifKnown(parameters.get(ELECTIONS_PARAMETER), (given) => given.skip(3 * 32).loadUint(32));
  const term = ifKnown(set, (given) => ({ since: given.skip(8).loadUint(32), until: given.loadUint(32) }));
  if (!set || !term || stakesHeldFor === undefined) return undefined;
  return { ...term, stakesHeldFor, validators: BigInt(`0x${set.hash().toString('hex')}`) };
}

function ifKnown<Value>(parameter: Cell | undefined, read: (given: Slice) => Value): Value | undefined {
  try {
    return parameter && read(parameter.beginParse());
  } catch {
    // A form from a later version of the network.
    return undefined;
  }
}

/** The fields that follow the emulator's form of the size limits, and whether they are all that follows. */
function newerLimitsIn(given: Slice): { limits: NewerLimits; isAll: boolean } | undefined {
  const tag = given.loadUint(8);
  if (tag !== 2 && tag !== 3) return undefined;
  const libraryLoads = given.skip(SIZE_LIMITS_BITS).loadMaybeUint(32) ?? undefined;
  const sent = tag === 3 ? { bits: given.loadUint(32), cells: given.loadUint(32) } : undefined;
  return { limits: { libraryLoads, sent }, isAll: given.remainingBits + given.remainingRefs === 0 };
}

export function readConfig(served: Boc): NetworkConfig {
  const parameters = configParameters(toCell(served));
  const newer = ifKnown(parameters.get(SIZE_LIMITS), newerLimitsIn);
  const unread = new Set<number>();
  for (const [id, form] of FORMS) {
    const given = parameters.get(id);
    const usable = (ifKnown(given, form) ?? STAND_INS.get(id)?.())?.endCell();
    const isUnchanged = given && usable ? given.equals(usable) : given === usable;
    if (!isUnchanged && !(id === SIZE_LIMITS && newer?.isAll)) unread.add(id);
    if (usable) parameters.set(id, usable);
    else parameters.delete(id);
  }

  const rules = parameters.get(VERSION_PARAMETER)?.beginParse().skip(8);
  const version = rules?.loadUint(32) ?? 0;
  if ((rules?.loadUintBig(64) ?? 0n) > NEWEST_RULES.capabilities) unread.add(VERSION_PARAMETER);
  const { since, ...defaultSent } = DEFAULT_SENT_LIMIT;
  const limits = { ...newer?.limits, sent: version >= since ? (newer?.limits.sent ?? defaultSent) : undefined };

  const serialized = (): Boc => toBoc(beginCell().storeDictDirect(parameters).endCell());
  const whole = serialized();
  for (const id of BULKY_PARAMETERS) parameters.delete(id);
  return { whole, slim: serialized(), version, unread: [...unread].sort((a, b) => a - b), limits };
}
