import { english, errorText, hasCode, type Text } from '../i18n';

export const CODES = {
  unknown: 0,
  badRequest: 1,
  manifestNotFound: 2,
  manifestContent: 3,
  unknownApp: 100,
  declined: 300,
  notSupported: 400,
} as const;

export interface WireError {
  code: number;
  message: string;
}

/** An answer for a dApp's developer, in English. `forUser` is set when the user should hear of it too. */
export class ProtocolError extends Error {
  override readonly name = 'ProtocolError';
  readonly code: number;
  readonly forUser?: Text;

  constructor(code: number, message: string, forUser?: Text) {
    super(message);
    this.code = code;
    this.forUser = forUser;
  }
}

export function badField(field: string, problem: string, forUser?: Text): ProtocolError {
  return new ProtocolError(CODES.badRequest, `${field}: ${problem}`, forUser);
}

export function wireError(error: unknown): WireError {
  if (error instanceof ProtocolError) return { code: error.code, message: error.message };
  return { code: hasCode(error, 'queue-full') ? CODES.badRequest : CODES.unknown, message: english(errorText(error)) };
}
