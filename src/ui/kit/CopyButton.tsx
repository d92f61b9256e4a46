import { type ReactNode, useEffect, useState } from 'react';
import { msg } from '../../i18n';
import { Button, IconButton } from './Button';
import { useT } from './locale';

const FEEDBACK_MS = 2000;

interface CopyButtonProps {
  value: string;
  label?: string;
  /** Shows the label beside the icon. */
  withLabel?: boolean;
}

export function CopyButton({ value, label, withLabel }: CopyButtonProps): ReactNode {
  const t = useT();
  const [result, setResult] = useState<'copied' | 'copyFailed'>();
  useEffect(() => {
    if (!result) return;
    const timer = setTimeout(() => setResult(undefined), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [result]);

  function copy(): void {
    navigator.clipboard.writeText(value).then(
      () => setResult('copied'),
      () => setResult('copyFailed'),
    );
  }

  const icon = result === 'copied' ? 'check' : result ? 'warning' : 'copy';
  const name = result ? t(msg(`ui.kit.${result}`)) : (label ?? t(msg('ui.kit.copy')));
  if (!withLabel) return <IconButton icon={icon} label={name} aria-live="polite" onClick={copy} />;
  return (
    <Button small icon={icon} aria-live="polite" onClick={copy}>
      {name}
    </Button>
  );
}
