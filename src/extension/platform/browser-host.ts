import type { Scripting } from 'webextension-polyfill';
import type { OriginEvent } from '../../connect';
import { createMutex } from '../../storage';
import { localArea, sessionArea } from './areas';
import { browser } from './browser';
import { readCatalogue } from './catalogue';
import { deviceKey } from './device-key';
import type { Host } from './host';
import { openWalletTab } from './pages';
import { announce } from './rpc';
import { spareArea } from './spare-area';
import { windows } from './windows';

// The shortest period that browsers allow.
const REPEAT_MINUTES = 0.5;

const LIST_SCRIPT: Scripting.RegisteredContentScript = {
  id: 'wallets-list',
  js: ['wallets-list.js'],
  matches: ['https://*/*', 'http://*/*'],
  allFrames: true,
  runAt: 'document_start',
  world: 'MAIN',
};

export function browserHost(): Host {
  const registering = createMutex();
  const local = localArea();

  return {
    local,
    setAllLocal: local.setAll,
    session: sessionArea(),
    spare: spareArea(),
    deviceKey,
    fetch: (url, init) => fetch(url, init),
    now: () => Date.now(),
    pause: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
    locale: navigator.language,
    readCatalogue,
    windows,
    announce,
    openWalletTab,
    report: (error) => console.error(error),

    async setAlarm(name, schedule) {
      if (!schedule) await browser.alarms.clear(name);
      else if (schedule !== 'repeating') await browser.alarms.create(name, { when: schedule.at });
      else if (!(await browser.alarms.get(name)))
        await browser.alarms.create(name, { periodInMinutes: REPEAT_MINUTES });
    },

    // Any extension call restarts the worker's idle timer; an open stream does not.
    keepAwake: () => void browser.runtime.getPlatformInfo(),

    async notify(title, message) {
      const iconUrl = browser.runtime.getURL('/icon/128.png');
      await browser.notifications.create({ type: 'basic', iconUrl, title, message });
    },

    // To every tab, because a frame of that origin may be inside any of them.
    async emitToOrigin(origin, event) {
      const message: OriginEvent = { loupe: 'event', origin, event };
      for (const { id } of await browser.tabs.query({ url: LIST_SCRIPT.matches })) {
        // Not awaited: a frozen tab answers only when it wakes, and one without the relay never does.
        if (id !== undefined) browser.tabs.sendMessage(id, message).catch(() => {});
      }
    },

    async openUrl(url) {
      await browser.tabs.create({ url });
    },

    setListScript: (enabled) =>
      registering(async () => {
        const filter = { ids: [LIST_SCRIPT.id] };
        const registered = (await browser.scripting.getRegisteredContentScripts(filter)).length > 0;
        if (enabled && !registered) await browser.scripting.registerContentScripts([LIST_SCRIPT]);
        if (!enabled && registered) await browser.scripting.unregisterContentScripts(filter);
      }),
  };
}
