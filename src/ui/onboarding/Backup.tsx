import { type ReactNode, useState } from 'react';
import { Banner, Button, CopyButton, ErrorBanner, Form, TextField, useAction } from '../kit';
import { useT } from '../session';
import { Step } from './Step';
import { text } from './text';

const ASKED_WORDS = 3;

interface BackupProps {
  words: string[];
  onBack: () => void;
  onDone: () => void | Promise<void>;
}

export function ShowPhrase({ words, onBack, onDone }: BackupProps): ReactNode {
  const t = useT();
  const [shown, setShown] = useState(false);
  return (
    <Step title={text.backupTitle} lead={text.backupLead} onBack={onBack}>
      <div className="phrase">
        {shown ? (
          <>
            <ol className="phrase-words" aria-label={t(text.phrase)} tabIndex={-1} ref={focusOnce}>
              {words.map((word, index) => (
                <li key={index}>{word}</li>
              ))}
            </ol>
            <CopyButton value={words.join(' ')} withLabel />
          </>
        ) : (
          <>
            <p className="muted">{t(text.nobodyWatching)}</p>
            <Button icon="eye" onClick={() => setShown(true)}>
              {t(text.showPhrase)}
            </Button>
          </>
        )}
      </div>
      <Banner tone="warning">{t(text.backupWarning)}</Banner>
      <Button variant="primary" disabled={!shown} onClick={() => onDone()}>
        {t(text.written)}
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
  const [asked] = useState(() => askedIndexes(words.length));
  const [typed, setTyped] = useState<Record<number, string>>({});
  const [wrong, setWrong] = useState<number[]>([]);
  const submit = useAction(async () => {
    const mistakes = asked.filter((index) => lettersOf(typed[index] ?? '') !== words[index]);
    setWrong(mistakes);
    if (mistakes.length === 0) await onDone();
  });
  return (
    <Step title={text.checkTitle} lead={text.checkLead} onBack={onBack}>
      <Form onSubmit={submit.run}>
        {asked.map((index) => (
          <TextField
            key={index}
            label={t(text.word(index + 1))}
            value={typed[index] ?? ''}
            error={wrong.includes(index) ? text.wrongWord(index + 1) : undefined}
            onChange={(value) => {
              setTyped({ ...typed, [index]: value });
              setWrong(wrong.filter((other) => other !== index));
            }}
          />
        ))}
        <ErrorBanner error={submit.error} />
        <Button type="submit" variant="primary" busy={submit.busy}>
          {t(text.next)}
        </Button>
      </Form>
    </Step>
  );
}
