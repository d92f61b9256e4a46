import type { Chain, ServiceReader } from '../chain';
import { msg } from '../i18n';
import type { Emulator } from '../preview';
import type { Service } from '../settings';
import type { Network } from '../ton';
import { checkPreviews } from './previews';
import { checkNode, checkService } from './services';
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
  await checkService(step, 'toncenter', readers.toncenter, network);
  await step(msg('check.node'), () => checkNode(readers.toncenter, chain));
  await checkService(step, 'tonapi', readers.tonapi, network);
  await checkPreviews(step, chain, ports.startEmulator(), network);
  return steps;
}
