import { type ReactNode, useEffect, useRef } from 'react';
import { msg, type Text } from '../../i18n';
import { Button, Icon, type IconName } from '../kit';
import { useT } from '../session';

interface StepProps {
  title: Text;
  lead: Text;
  emblem?: ReactNode;
  onBack?: () => void;
  children: ReactNode;
}

/** One screen of the flow. It takes the focus: to its first text field, or else to its title. */
export function Step({ title, lead, emblem, onBack, children }: StepProps): ReactNode {
  const t = useT();
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    const find = (selector: string): HTMLElement | null | undefined => panel.current?.querySelector(selector);
    (find('input.field-input, textarea') ?? find('h1'))?.focus();
  }, []);
  return (
    <main className="step" ref={panel}>
      {onBack && (
        <Button className="step-back" variant="ghost" small icon="back" onClick={onBack}>
          {t(msg('ui.kit.back'))}
        </Button>
      )}
      {emblem}
      <div className="section">
        <h1 tabIndex={-1}>{t(title)}</h1>
        <p className="muted">{t(lead)}</p>
      </div>
      {children}
    </main>
  );
}

export function Emblem({ icon }: { icon: IconName }): ReactNode {
  return (
    <span className="medallion tone-info">
      <Icon name={icon} size={26} />
    </span>
  );
}

export function Points({ points }: { points: [IconName, Text][] }): ReactNode {
  const t = useT();
  return (
    <ul className="points stack">
      {points.map(([icon, words]) => (
        <li key={icon}>
          <Icon name={icon} />
          {t(words)}
        </li>
      ))}
    </ul>
  );
}
