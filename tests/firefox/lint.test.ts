import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { FIREFOX_BUILD } from './firefox';

const WEB_EXT = fileURLToPath(new URL('../../node_modules/web-ext/bin/web-ext.js', import.meta.url));

/** React DOM carries code for `dangerouslySetInnerHTML`, which Loupe never uses. */
function isReactInnerHtml({ code, file }: { code: string; file: string }): boolean {
  return (
    code === 'UNSAFE_VAR_ASSIGNMENT' && readFileSync(join(FIREFOX_BUILD, file), 'utf8').includes('react.dev/errors')
  );
}

test('web-ext lint finds no error, and only the known warnings', () => {
  const args = [WEB_EXT, 'lint', '--source-dir', FIREFOX_BUILD, '--output', 'json', '--no-config-discovery'];
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8', env });
  const { errors, warnings, metadata } = JSON.parse(stdout);
  expect(errors).toEqual([]);
  // Two in each copy: the approval window has its own.
  expect(warnings.filter(isReactInnerHtml)).toHaveLength(4);
  // Loupe is not offered for Android, but the linter applies the desktop's minimum version to it.
  expect(warnings.filter((warning: any) => !isReactInnerHtml(warning))).toMatchObject([
    { code: 'KEY_FIREFOX_ANDROID_UNSUPPORTED_BY_MIN_VERSION' },
  ]);
  expect(metadata.manifestVersion).toBe(3);
  expect(status).toBe(0);
});
