import { readBase64, toBoc } from '../../ton';
import { type Account, type DataIntent, type SignableData, signerOf } from '../../wallet';
import { LIMITS } from '../limits';
import { badField, CODES, ProtocolError } from '../protocol-error';
import { checkSigner, type Fields, readCell, readString, refusedBecause, within } from './fields';

export function readData(fields: Fields, account: Account, domain: string): DataIntent {
  const { device = 'wallet', lacks } = signerOf(account);
  if (lacks.data)
    throw new ProtocolError(
      CODES.notSupported,
      `signData is not supported by a ${device} account`,
      refusedBecause(lacks.data),
    );
  const data = readSignable(fields);
  checkSigner(fields, account);
  return { kind: 'data', account, domain, data };
}

function readSignable(fields: Fields): SignableData {
  switch (readString(fields.type, 'type')) {
    case 'text': {
      const text = readString(fields.text, 'text');
      bounded(Buffer.from(text), 'text');
      return { type: 'text', text };
    }
    case 'binary': {
      const encoded = readString(fields.bytes, 'bytes');
      return {
        type: 'binary',
        bytes: bounded(
          within('bytes', () => readBase64(encoded)),
          'bytes',
        ).toString('base64'),
      };
    }
    case 'cell':
      return {
        type: 'cell',
        schema: readString(fields.schema, 'schema', LIMITS.schemaCharacters),
        cell: toBoc(readCell(fields.cell, 'cell')),
      };
    default:
      throw new ProtocolError(CODES.notSupported, 'type: must be "text", "binary" or "cell"');
  }
}

function bounded(bytes: Buffer, field: string): Buffer {
  if (bytes.length > LIMITS.signedDataBytes) throw badField(field, `must be at most ${LIMITS.signedDataBytes} bytes`);
  return bytes;
}
