const KEY = /^[A-Za-z_$@][\w$.[\]-]*$/;
// A value holds no space: "Reward=5,000 USDT for you" is a sentence.
const PAIR = /^[A-Za-z_][\w.[\]-]*[=:][^\s=]*={0,2}$/;
const FIELD = /^[A-Za-z_][\w.[\]-]*=[^=]*$/;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function isJson(text: string): boolean {
  try {
    const parsed: unknown = JSON.parse(text);
    const entries: unknown[] = Array.isArray(parsed) ? parsed : [parsed];
    const objects = entries.filter(isObject).filter((entry) => !Array.isArray(entry));
    return (entries.length > 1 || objects.length > 0) && objects.flatMap(Object.keys).every((key) => KEY.test(key));
  } catch {
    return false;
  }
}

function isPairs(text: string): boolean {
  const query = text.replace(/^[\w:/.-]*\?/, '');
  const pairs = query.split(/[\s&;|]+|,\s*(?=[A-Za-z_])/).filter(Boolean);
  if (pairs.every((pair) => PAIR.test(pair))) return pairs.length > 1 || query.includes('=');
  // Where something else parts the fields, their values may have spaces.
  const fields = query
    .split(/[&;|\n]|,\s*(?=[A-Za-z_]\w*=)/)
    .map((field) => field.trim())
    .filter(Boolean);
  return fields.length > 1 && fields.every((field) => FIELD.test(field));
}

/** Whether all of a comment is JSON, a query string, or pairs of keys and values. */
export function isRecord(comment: string): boolean {
  return isJson(comment) || isPairs(comment.trim());
}
