import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { useT } from '../kit';
import './accounts.css';

export function PhraseWords({ words }: { words: string[] }): ReactNode {
  const t = useT();
  return (
    <ol className="revealed-phrase" aria-label={t(msg('ui.accounts.phrase'))}>
      {words.map((word, index) => (
        <li key={index}>{word}</li>
      ))}
    </ol>
  );
}
