import type { Text } from '../i18n';
import { assetView } from './assets';
import { agreementOf } from './comparison';
import { leadingPreview, type Preview, runOf } from './evidence';
import { failureOf } from './failure';
import { hopOf } from './hops';
import { totalsOf, unannounced } from './outflows';
import type { Outcome } from './review';
import type { Scene } from './scene';
import { text } from './text';

function shortfallOf(preview: Preview | undefined, complete: boolean): Text | undefined {
  if (!preview) return complete ? text.noAnswerInTime : undefined;
  if (preview.state === 'unavailable') return preview.reason;
  return runOf(preview)?.partial ? text.partial : undefined;
}

function notesOf(scene: Scene): Text[] {
  const { evidence } = scene;
  const device = shortfallOf(evidence.device, evidence.complete);
  const tonapi = shortfallOf(evidence.tonapi, evidence.complete);
  return [
    device && text.onDevice(device),
    agreementOf(scene) === 'explained' ? evidence.newerConfig : undefined,
    evidence.private ? text.privatePreviews : tonapi && text.onTonapi(tonapi),
  ].filter((note) => note !== undefined);
}

function sourceOf(scene: Scene): Text {
  const { evidence } = scene;
  const agreement = agreementOf(scene);
  const onDevice = leadingPreview(evidence) === evidence.device;
  if (agreement === 'same') return text.confirmedByBoth;
  if (agreement) return text.shownFromDevice;
  return onDevice ? text.ranOnDevice : text.ranOnTonapi;
}

export function outcomeOf(scene: Scene): Outcome {
  const { evidence, run } = scene;
  if (!scene.intent.account.key) return { state: 'unavailable', reason: text.noKey };
  if (!leadingPreview(evidence)) {
    return evidence.complete
      ? { state: 'unavailable', reason: notesOf(scene).reduce(text.both) }
      : { state: 'running' };
  }
  const reason = failureOf(scene);
  const receives = [...totalsOf(scene.received.flat()).values()].sort(
    (first, second) => Number(first.asset.kind === 'coin') - Number(second.asset.kind === 'coin'),
  );
  return {
    state: reason ? 'fails' : 'succeeds',
    reason,
    source: sourceOf(scene),
    notes: notesOf(scene),
    receives: receives.map((total) => assetView(scene, total)),
    alsoLeaves: run && unannounced(scene, run).map((outflow) => assetView(scene, outflow)),
    fee: run?.effects.fee,
    trace: run && evidence.complete ? hopOf(scene, run.trace) : undefined,
  };
}
