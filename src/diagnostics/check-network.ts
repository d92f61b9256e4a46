import type { Chain, ServiceReader } from '../chain';
import { msg } from '../i18n';
import type { Emulator } from '../preview';
import type { Service } from '../settings';
import type { Network } from '../ton';
import { checkPreviews } from './previews';
import { checkIndex, checkNode, checkService } from './services';
import { type CheckStep, stepRunner } from './step';

export interface CheckPorts {
  network: Network;
  chain: Chain;
  readers: Record<Service, ServiceReader>;
  startEmulator(): Emulator;
}

/** Tries what a review needs of the services. It is given no account, so it can neither send nor name one. */
export async function checkNetwork(ports: CheckPorts, onStep: (step: CheckStep) => void): Promise<CheckStep[]> {
  const { network, chain, readers } = ports;
  const steps: CheckStep[] = [];
  const step = stepRunner((done) => {
    steps.push(done);
    onStep(done);
  });
  for (const service of ['toncenter', 'tonapi'] as const) {
    await checkService(step, service, readers[service], network);
    if (service === 'toncenter') await step(msg('check.node'), () => checkNode(readers.toncenter, chain));
    await step(msg('check.index', { service }), () => checkIndex(readers[service], chain));
  }
  await checkPreviews(step, chain, ports.startEmulator(), network);
  return steps;
}
