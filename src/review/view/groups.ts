import { msg, type Text } from '../../i18n';
import { instructionOf, isMereNote, type Leg, recipientOf } from '../facts/messages';
import { tokenOutflow } from '../facts/outflows';
import type { Scene } from '../facts/transfer';
import type { MessageGroup } from './review';

const SHOWN_OPEN = 2;

type Likeness = 'payments' | 'jettons' | 'nfts' | 'calls';

/** Only messages that say nothing but what goes where are taken together across destinations. */
function likenessOf(scene: Scene, leg: Leg): { kind: Likeness; key: string } {
  const instruction = instructionOf(leg);
  const { kind, opcode } = instruction;
  const isPlain = isMereNote(instruction) && !leg.deploys;
  const token = tokenOutflow(scene, leg);
  if (isPlain && leg.payload.kind === kind) return { kind: 'payments', key: 'payments' };
  if (isPlain && token?.asset.kind === 'nft') return { kind: 'nfts', key: 'nfts' };
  if (isPlain && token) return { kind: 'jettons', key: 'jettons' };
  return { kind: 'calls', key: [recipientOf(leg), leg.payload.kind, opcode].join() };
}

function headlineOf(kind: Likeness, legs: Leg[]): Text {
  const values = { count: legs.length, recipients: new Set(legs.map(recipientOf)).size };
  return kind === 'calls' ? msg('review.group.calls', { count: legs.length }) : msg(`review.group.${kind}`, values);
}

/** In the order of each group's first message. */
export function groupsOf(scene: Scene): MessageGroup[] | undefined {
  if (scene.legs.length <= SHOWN_OPEN) return undefined;
  const groups = new Map<string, { kind: Likeness; legs: Leg[] }>();
  for (const leg of scene.legs) {
    const { kind, key } = likenessOf(scene, leg);
    if (!groups.get(key)?.legs.push(leg)) groups.set(key, { kind, legs: [leg] });
  }
  return [...groups.values()].map(({ kind, legs }) => ({
    headline: legs.length > 1 ? headlineOf(kind, legs) : undefined,
    indexes: legs.map(({ index }) => index),
  }));
}
