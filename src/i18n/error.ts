import { type Text, verbatim } from './text';
import { english } from './translate';

/** A failure that can be put in front of a person. `code` is for programs, and survives the trip between contexts. */
export class LoupeError extends Error {
  override readonly name: string = 'LoupeError';
  readonly code: string;
  readonly text: Text;

  constructor(code: string, text: Text, options?: ErrorOptions) {
    super(english(text), options);
    this.code = code;
    this.text = text;
  }
}

export function hasCode(error: unknown, ...codes: string[]): error is LoupeError {
  return error instanceof LoupeError && codes.includes(error.code);
}

export function errorText(error: unknown): Text {
  if (error instanceof LoupeError) return error.text;
  return verbatim(error instanceof Error ? error.message : String(error));
}
