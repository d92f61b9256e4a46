import { errorText, type Text } from '../i18n';

export interface StepResult {
  /** `skipped`: there was nothing to try it on. */
  status: 'passed' | 'warning' | 'failed' | 'skipped';
  detail: Text;
}

export interface CheckStep extends StepResult {
  title: Text;
}

/** Does one step's work and reports it. What the work throws is that step's failure. */
export type RunStep = (title: Text, work: () => Promise<StepResult>) => Promise<void>;

export function stepRunner(report: (step: CheckStep) => void): RunStep {
  return async (title, work) => {
    const result = await work().catch((error: unknown): StepResult => ({ status: 'failed', detail: errorText(error) }));
    report({ title, ...result });
  };
}
