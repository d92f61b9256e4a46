import type { CustomContract, CustomReader } from '../custom-contract';
import { parseTlb } from '../tlb/parse';
import { readWhole } from '../tlb/reader';
import { open, startRun } from '../tlb/run';
import { CUSTOMARY_TYPES } from '../tlb/scalars';
import { constructorOf, schemaOf } from '../tlb/schema';

const MAX_TLB_LENGTH = 16_384;

export function readerOf({ fileName, source }: Pick<CustomContract, 'fileName' | 'format' | 'source'>): CustomReader {
  const constructors = parseTlb(source, MAX_TLB_LENGTH).map(constructorOf);
  const schema = schemaOf(constructors);
  const messages = constructors.filter(({ tag }) => tag.bits === 32);
  return {
    messages: messages.map(({ name }) => name),
    decode(body) {
      try {
        const run = startRun(schema, CUSTOMARY_TYPES);
        const { chosen, fields } = readWhole(messages, open(body, run), run);
        return { kind: 'call', opcode: Number(chosen.tag.value), name: chosen.name, fields, readWith: fileName };
      } catch {
        return { kind: 'unknown', fields: [] };
      }
    },
    exitCodeText: () => undefined,
  };
}
