import type { Cell } from '@ton/core';
import { decodeCommon } from '../common';
import type { CustomContract, CustomReader } from '../custom-contract';
import type { Payload } from '../payload';
import { type Match, readWhole } from '../tlb/reader';
import { open, startRun } from '../tlb/run';
import { CUSTOMARY_TYPES } from '../tlb/scalars';
import { type Constructor, type Schema, schemaOf } from '../tlb/schema';
import { controlChangeOf } from './control';
import { describeTact } from './tact';
import { describeTlb } from './tlb';

function match(body: Cell, messages: Constructor[], schema: Schema): Match | undefined {
  try {
    const run = startRun(schema, CUSTOMARY_TYPES);
    return readWhole(messages, open(body, run), run);
  } catch {
    return undefined;
  }
}

export async function readerOf(file: Pick<CustomContract, 'fileName' | 'format' | 'source'>): Promise<CustomReader> {
  const description = file.format === 'tact-abi' ? describeTact(file.source) : await describeTlb(file.source);
  const { messages, commands, exitCodes } = description;
  const schema = schemaOf(description.constructors);
  const readWith = file.fileName;

  function decode(body: Cell): Payload {
    const found = match(body, messages, schema);
    if (found) {
      const { name, tag } = found.chosen;
      const reading = { opcode: Number(tag.value), name, fields: found.fields, readWith };
      const change = controlChangeOf(name, found.fields);
      return change ? { kind: 'change-control', change, ...reading } : { kind: 'call', ...reading };
    }
    const standard = decodeCommon(body);
    if (standard.kind === 'comment' && commands.includes(standard.text)) return { ...standard, readWith };
    return { kind: 'unknown', opcode: standard.opcode, fields: [] };
  }

  return {
    messages: [...new Set([...messages.map(({ name }) => name), ...commands.map((command) => `"${command}"`)])],
    decode,
    exitCodeText: (exitCode) => exitCodes.get(exitCode),
  };
}
