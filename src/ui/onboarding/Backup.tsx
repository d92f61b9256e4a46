import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import { Banner, Button, CopyButton, ErrorBanner, Form, TextField, useAction } from '../kit';
import { useT } from '../session';
import { useKept } from './kept';
import { type NewPhrase, noteShown } from './new-phrase';
import { Step } from './Step';

const ASKED_WORDS = 3;

interface BackupProps {
  words: string[];
  onBack: () => void;
  onDone: () => void | Promise<void>;
}

export function ShowPhrase({ words, followsAnother, onBack, onDone }: BackupProps & NewPhrase): ReactNode {
  const t = useT();
  const [shown, setShown] = useState(false);
  function show(): void {
    noteShown();
    setShown(true);
  }
  return (
    <Step title={msg('ui.onboarding.backupTitle')} lead={msg('ui.onboarding.backupLead')} onBack={onBack}>
      {followsAnother && <Banner>{t(msg('ui.onboarding.anotherPhrase'))}</Banner>}
      <div className="phrase">
        {shown ? (
          <>
            <ol className="phrase-words" aria-label={t(msg('ui.onboarding.phrase'))} tabIndex={-1} ref={focusOnce}>
              {words.map((word, index) => (
                <li key={index}>{word}</li>
              ))}
            </ol>
            <CopyButton value={words.join(' ')} withLabel />
          </>
        ) : (
          <>
            <p className="muted">{t(msg('ui.onboarding.nobodyWatching'))}</p>
            <Button icon="eye" onClick={show}>
              {t(msg('ui.onboarding.showPhrase'))}
            </Button>
          </>
        )}
      </div>
      <Banner tone="warning">{t(msg('ui.onboarding.backupWarning'))}</Banner>
      <Button variant="primary" disabled={!shown} onClick={() => onDone()}>
        {t(msg('ui.onboarding.written'))}
      </Button>
    </Step>
  );
}

function focusOnce(element: HTMLElement | null): void {
  element?.focus();
}

/** One from each third of the phrase. */
function askedIndexes(length: number): number[] {
  const span = length / ASKED_WORDS;
  return Array.from({ length: ASKED_WORDS }, (_, part) => Math.floor((part + Math.random()) * span));
}

/** Capitals, spaces and a copied "7." make no difference. */
function lettersOf(typed: string): string {
  return typed.normalize('NFKC').toLowerCase().replace(/\P{L}/gu, '');
}

export function CheckBackup({ words, onBack, onDone }: BackupProps): ReactNode {
  const t = useT();
  const [asked] = useKept('asked', () => askedIndexes(words.length));
  const [typed, setTyped] = useKept<Record<number, string>>('answers', () => ({}));
  const [wrong, setWrong] = useState<number[]>([]);
  const submit = useAction(async () => {
    const mistakes = asked.filter((index) => lettersOf(typed[index] ?? '') !== words[index]);
    setWrong(mistakes);
    if (mistakes.length === 0) await onDone();
  });
  return (
    <Step title={msg('ui.onboarding.checkTitle')} lead={msg('ui.onboarding.checkLead')} onBack={onBack}>
      <Form onSubmit={submit.run}>
        {asked.map((index) => (
          <TextField
            key={index}
            label={t(msg('ui.onboarding.word', { position: index + 1 }))}
            value={typed[index] ?? ''}
            error={wrong.includes(index) ? msg('ui.onboarding.wrongWord', { position: index + 1 }) : undefined}
            onChange={(value) => {
              setTyped({ ...typed, [index]: value });
              setWrong(wrong.filter((other) => other !== index));
            }}
          />
        ))}
        <ErrorBanner error={submit.error} />
        <Button type="submit" variant="primary" busy={submit.busy}>
          {t(msg('ui.onboarding.next'))}
        </Button>
      </Form>
    </Step>
  );
}
