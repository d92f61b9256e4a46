export { errorText, hasCode, LoupeError } from './error';
export { counted, type Language, languageOf, type Text, type TextTable, verbatim } from './text';
export { asLabel, revealHidden } from './untrusted';
