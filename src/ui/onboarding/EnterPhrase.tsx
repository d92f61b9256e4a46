import { type ReactNode, useState } from 'react';
import type { TypedPhrase } from '../../extension/api';
import { hasCode, msg, type Text } from '../../i18n';
import { Button, Form, PasswordField, TextArea, useAction } from '../kit';
import { useT } from '../session';
import { SearchProgress } from './Found';
import { useKept } from './kept';
import { Step } from './Step';
import { type SearchResult, useSearch } from './use-search';

interface EnterPhraseProps {
  /** With a `phrasePassword`, even an empty one, its field is shown. */
  initial: TypedPhrase;
  onBack: () => void;
  onFound: (typed: TypedPhrase, result: SearchResult) => void;
}

export function EnterPhrase({ initial, onBack, onFound }: EnterPhraseProps): ReactNode {
  const t = useT();
  const [phrase, setPhrase] = useKept('phrase', () => initial.phrase);
  const [typedPassword, setPassword] = useKept<string | undefined>('phrase password', () => undefined);
  const password = typedPassword ?? initial.phrasePassword;
  const [passwordError, setPasswordError] = useState<Text>();
  const { search, progress } = useSearch(onFound);
  const submit = useAction(async () => {
    setPasswordError(undefined);
    try {
      await search({ ...initial, phrase, phrasePassword: password || undefined });
    } catch (error) {
      if (!hasCode(error, 'phrase-password')) throw error;
      setPassword(password ?? '');
      setPasswordError(error.text);
    }
  });
  return (
    <Step title={msg('ui.onboarding.importTitle')} lead={msg('ui.onboarding.importAnyLead')} onBack={onBack}>
      <Form onSubmit={submit.run}>
        <TextArea
          label={t(msg('ui.onboarding.phrase'))}
          hint={t(msg('ui.onboarding.importHint'))}
          rows={6}
          value={phrase}
          readOnly={submit.busy}
          error={submit.error}
          onChange={setPhrase}
        />
        {password !== undefined && (
          <PasswordField
            label={t(msg('ui.onboarding.phrasePassword'))}
            hint={t(msg('ui.onboarding.phrasePasswordHint'))}
            autoComplete="off"
            autoFocus
            value={password}
            readOnly={submit.busy}
            error={passwordError}
            onChange={setPassword}
          />
        )}
        <SearchProgress progress={progress} />
        <Button type="submit" variant="primary" disabled={phrase.trim() === ''} busy={submit.busy}>
          {t(submit.busy ? msg('ui.onboarding.searching') : msg('ui.onboarding.next'))}
        </Button>
      </Form>
    </Step>
  );
}
