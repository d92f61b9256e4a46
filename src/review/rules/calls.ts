import type { Text } from '../../i18n';
import { type ControlChange, type Payload, payloadsWithin } from '../../payloads';
import type { Run } from '../evidence';
import type { Leg } from '../legs';
import { partyAt } from '../parties';
import { isStranger, type Scene } from '../scene';
import { firstOf, type TransferRule } from './rule';
import { text } from './text';

function controlText(scene: Scene, leg: Leg, { what, action, to }: ControlChange): Text | undefined {
  if (action === 'take' || (action === 'remove' && what === 'extension')) return undefined;
  if (action === 'remove') return text.removesControl;
  if (what === 'code') return text.replacesCode;
  if (!to) return text.changesControl;
  return isStranger(scene, leg, to) ? text.givesControl(partyAt(scene, to).address) : undefined;
}

// Contracts ignore whatever follows the fields they read, and these changes show in no get-method that Loupe runs:
// a two-step change of a jetton's admin, an upgrade, a DNS record.
const CONTROL_OPCODES = [0x6501f354, 0x2508d66a, 0x4eb1f0f9];

function handover(scene: Scene, leg: Leg, payload: Payload): Text | undefined {
  if (payload.kind === 'unknown' && CONTROL_OPCODES.includes(payload.opcode ?? 0)) return text.mayChangeControl;
  if (payload.kind === 'change-control') return controlText(scene, leg, payload.change);
  if (payload.kind === 'wrapped') return firstOf(payload.changes, (change) => controlText(scene, leg, change));
  if (payload.kind !== 'dns-change' || !payload.record || payload.record.type === 'text') return undefined;
  if (!('address' in payload.record)) return text.repointsSite;
  const { address } = payload.record;
  return isStranger(scene, leg, address) ? text.repointsDomain(partyAt(scene, address).address) : undefined;
}

/** What the preview does to the user's contracts, however the message is worded. */
function seenHandover(scene: Scene, leg: Leg): Text | undefined {
  const control = scene.evidence.control[leg.to];
  if (!control?.before || isStranger(scene, leg, control.before)) return undefined;
  if (!control.after) return text.losesControl;
  if (isStranger(scene, leg, control.after)) return text.givesControl(partyAt(scene, control.after).address);
  return control.codeReplaced ? text.replacesCode : undefined;
}

export const givesControl: TransferRule = {
  id: 'gives-control',
  level: 'danger',
  check(scene) {
    const found =
      firstOf(scene.legs, (leg) => firstOf(payloadsWithin(leg.payload), (payload) => handover(scene, leg, payload))) ??
      firstOf(scene.allLegs, (leg) => seenHandover(scene, leg));
    return found && { text: found };
  },
};

function isUnread({ payload }: Leg): boolean {
  return payloadsWithin(payload).some(({ kind }) => kind === 'unknown');
}

/** An order that waits for other signers is carried out after the preview has ended. */
function isBeyondPreview({ allLegs }: Scene, { trace }: Run): boolean {
  const waiting = allLegs.filter((leg) => !leg.message && isUnread(leg));
  if (waiting.length === 0) return false;
  const hops = [trace];
  for (const { children } of hops) hops.push(...children);
  const routes = new Set(hops.map(({ account, message }) => `${message.from}/${account}`));
  return waiting.some(({ from, to }) => !routes.has(`${from}/${to}`));
}

export const unknownCall: TransferRule = {
  id: 'unknown-call',
  level: 'warning',
  check(scene) {
    const { legs, run, evidence } = scene;
    if (!legs.some(isUnread)) return undefined;
    if (!evidence.complete) return { text: text.unknownCall };
    if (!run || run.partial) return { level: 'danger', text: text.unknownAndBlind };
    return isBeyondPreview(scene, run)
      ? { level: 'danger', text: text.unknownAndDeferred }
      : { text: text.unknownCall };
  },
};
