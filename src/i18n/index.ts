export { formatDecimal, separatorsOf } from './decimal';
export { errorText, hasCode, LoupeError } from './error';
export { directionOf, LANGUAGE_NAMES, LANGUAGES, type Language, languageOf, localeFor } from './languages';
export { type Catalogue, type MessageId, msg, sentences, type Text, textKey, type Value, verbatim } from './text';
export { english, type Translate, translator } from './translate';
export { asLabel, revealHidden } from './untrusted';
