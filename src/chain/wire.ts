import type { Cell } from '@ton/core';
import { isInteger, parse } from 'lossless-json';
import * as v from 'valibot';
import { english, errorText } from '../i18n';
import { type Boc, type BocLimits, parseAddress, type RawAddress, readBase64, readBoc } from '../ton';
import { initialDataOf } from './transaction';

// The largest account state the network allows fits, and so does the config.
const STATE_LIMITS: BocLimits = { bytes: 8_500_000, cells: 70_000, depth: 1_024 };

function readNumber(digits: string): number | bigint {
  const value = Number(digits);
  return isInteger(digits) && !Number.isSafeInteger(value) ? BigInt(digits) : value;
}

/** JSON whose integers above 2^53 become `bigint`s instead of being rounded. */
export function parseLossless(json: string): unknown {
  return parse(json, null, { parseNumber: readNumber, onDuplicateKey: ({ newValue }) => newValue });
}

/** A whole number of any size, written bare or as a string. */
export const wireInteger = v.pipe(
  v.union([v.bigint(), v.pipe(v.number(), v.safeInteger()), v.pipe(v.string(), v.regex(/^-?\d{1,80}$/))]),
  v.transform((value): bigint => BigInt(value)),
);

export const wireAmount = v.pipe(wireInteger, v.minValue(0n));

export const wireAmountOrZero = v.nullish(wireAmount, 0);

/** Unix seconds. */
export const wireTime = v.pipe(v.number(), v.minValue(0), v.maxValue(2 ** 32));

/** A string that `read` understands. What it throws becomes an issue, so that one bad entry can be set aside. */
function readString<Output>(read: (written: string) => Output): v.GenericSchema<unknown, Output> {
  return v.pipe(
    v.string(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      try {
        return read(dataset.value);
      } catch (error) {
        addIssue({ message: english(errorText(error)) });
        return NEVER;
      }
    }),
  );
}

/** Raw in either case, or friendly. */
export const wireAddress = readString((address): RawAddress => parseAddress(address).raw);

/** A 256-bit hash in hex or base64, as lower-case hex. */
export const wireHash = v.pipe(
  readString((hash) => (hash.length === 64 ? hash.toLowerCase() : readBase64(hash).toString('hex'))),
  v.regex(/^[0-9a-f]{64}$/),
);

function bytesOf(boc: string): Buffer {
  return /^b5ee9c72([0-9a-f]{2})+$/i.test(boc) ? Buffer.from(boc, 'hex') : readBase64(boc);
}

/** A BoC in hex or base64. */
export const wireCell = readString((boc): Cell => readBoc(bytesOf(boc), STATE_LIMITS));

/** Checked as a whole, but not serialized again. */
export const wireBoc = readString((boc): Boc => {
  const bytes = bytesOf(boc);
  readBoc(bytes, STATE_LIMITS);
  return bytes.toString('base64');
});

/** A StateInit, of which a trace keeps only this. */
export const wireInitialData = readString((boc) => initialDataOf(readBoc(bytesOf(boc), STATE_LIMITS)));

/** The services write "nothing" as a missing field, a null or an empty string. */
export function wireOptional<Output>(
  schema: v.GenericSchema<unknown, Output>,
): v.OptionalSchema<v.GenericSchema<unknown, Output | undefined>, undefined> {
  const nothing = v.pipe(
    v.union([v.null(), v.literal('')]),
    v.transform(() => undefined),
  );
  return v.optional(v.union([nothing, schema]));
}

export const wireStatus = v.picklist(['active', 'uninit', 'frozen', 'nonexist']);

/** A TVM integer in hex or decimal. tonapi can write zero as a bare `0x`. */
export const wireStackInteger = v.pipe(
  v.string(),
  v.regex(/^-?(0x[0-9a-f]{0,66}|\d{1,80})$/i),
  v.transform((written): bigint => {
    const magnitude = BigInt(written.replace('-', '').replace(/^0x/i, '0x0'));
    return written.startsWith('-') ? -magnitude : magnitude;
  }),
);
