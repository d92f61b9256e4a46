export { errorText, hasCode, LoupeError } from './error';
export { counted, type Language, type Text, type TextTable, verbatim } from './text';
export { asLabel, revealHidden } from './untrusted';
