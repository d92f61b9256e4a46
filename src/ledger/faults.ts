import { errorText, LoupeError, msg, type Text } from '../i18n';

const MESSAGES = {
  'no-hid': msg('ledger.noHid'),
  'not-found': msg('ledger.notFound'),
  unplugged: msg('ledger.unplugged'),
  'in-use': msg('ledger.inUse'),
  silent: msg('ledger.silent'),
  locked: msg('ledger.locked'),
  'wrong-app': msg('ledger.wrongApp'),
  'other-device': msg('ledger.otherDevice'),
  refused: msg('ledger.refused'),
  'blind-signing': msg('ledger.blindSigningOff'),
  unreadable: msg('ledger.unreadable'),
  'too-long': msg('ledger.proofTooLong'),
  signature: msg('ledger.wrongSignature'),
} satisfies Record<string, Text>;

type Fault = keyof typeof MESSAGES;

const STATUS_WORDS: Record<number, Fault> = {
  21781: 'locked',
  27010: 'locked',
  27404: 'locked',
  25873: 'wrong-app',
  27904: 'wrong-app',
  27906: 'wrong-app',
  28160: 'wrong-app',
  28161: 'wrong-app',
  26881: 'silent',
  27013: 'refused',
  48384: 'blind-signing',
  45072: 'unreadable',
  45067: 'too-long',
};

export function fault(name: Fault): LoupeError {
  return new LoupeError(`ledger-${name}`, MESSAGES[name]);
}

/** Whatever the browser, the transport or the TON library threw, as words that say what to do next. */
export function asFault(error: unknown): LoupeError {
  if (error instanceof LoupeError) return error;
  const { statusCode, name, message = '' } = Object(error) as { statusCode?: number; name?: string; message?: string };
  if (statusCode !== undefined) {
    const known = STATUS_WORDS[statusCode];
    if (known) return fault(known);
    return new LoupeError('ledger-status', msg('ledger.status', { status: statusCode.toString(16).toUpperCase() }));
  }
  if (/^(Disconnected|InvalidStateError|NotAllowedError)/.test(name ?? '')) return fault('unplugged');
  if (/^(Hash mismatch|Received signature is invalid)/.test(message)) return fault('signature');
  return new LoupeError('ledger-failed', msg('ledger.failed', { reason: errorText(error) }));
}
