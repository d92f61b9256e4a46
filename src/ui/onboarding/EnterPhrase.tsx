import { type ReactNode, useState } from 'react';
import { Button, Form, TextArea, useAction } from '../kit';
import { useT } from '../session';
import { Step } from './Step';
import { text } from './text';

interface EnterPhraseProps {
  initial: string;
  onBack: () => void;
  onSubmit: (phrase: string) => Promise<void>;
}

export function EnterPhrase({ initial, onBack, onSubmit }: EnterPhraseProps): ReactNode {
  const t = useT();
  const [phrase, setPhrase] = useState(initial);
  const search = useAction(() => onSubmit(phrase));
  return (
    <Step title={text.importTitle} lead={text.importLead} onBack={onBack}>
      <Form onSubmit={search.run}>
        <TextArea
          label={t(text.phrase)}
          hint={t(text.importHint)}
          rows={6}
          value={phrase}
          readOnly={search.busy}
          error={search.error}
          onChange={setPhrase}
        />
        <Button type="submit" variant="primary" disabled={phrase.trim() === ''} busy={search.busy}>
          {t(search.busy ? text.searching : text.next)}
        </Button>
      </Form>
    </Step>
  );
}
