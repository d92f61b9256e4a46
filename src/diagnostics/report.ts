import { msg, type Text } from '../i18n';
import type { Network } from '../ton';
import type { CheckStep } from './step';

export function reportHeading(version: string, network: Network, started: Date): Text {
  return msg('check.heading', { version, network, time: `${started.toISOString().slice(0, 19)}Z` });
}

export function reportLine({ status, title, detail }: CheckStep): Text {
  return msg('check.line', { status: msg(`check.status.${status}`), title, detail });
}

/** The worst that any step found. */
export function conclusionOf(steps: CheckStep[]): { status: 'passed' | 'warning' | 'failed'; text: Text } {
  for (const status of ['failed', 'warning'] as const) {
    const count = steps.filter((step) => step.status === status).length;
    if (count > 0) return { status, text: msg(`check.conclusion.${status}`, { count }) };
  }
  return { status: 'passed', text: msg('check.conclusion.passed') };
}
