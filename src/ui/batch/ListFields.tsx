import { type ReactNode, type Ref, useState } from 'react';
import {
  CODE_PAGE_NAMES,
  COIN_ID,
  type CodePage,
  likelyCodePage,
  MAX_FILE_BYTES,
  MAX_ROWS,
  type PaymentList,
  textOfFile,
} from '../../batch';
import { LoupeError, languageOf, msg, type Text } from '../../i18n';
import type { Account } from '../../wallet';
import { FileField, inPopup } from '../forms';
import { ErrorBanner, Select, TextArea, useAction, useLocale, useT } from '../kit';
import { AssetField } from '../send/AssetField';

interface ListFieldsProps {
  account: Account;
  list: PaymentList;
  refusal?: Text;
  /** The list is being put away, and what is typed now would go with it. */
  leaving: boolean;
  field: Ref<HTMLTextAreaElement>;
  onChange: (list: PaymentList) => void;
}

const EXAMPLE = 'UQ…, 12.5\nname.ton, 40, 700123, USDT';

export function selectLine(field: HTMLTextAreaElement | null, line: number): void {
  if (!field) return;
  const lines = field.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
  field.focus();
  field.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  field.scrollTo(0, (field.scrollHeight * (line - 2)) / lines.length);
  field.scrollIntoView({ block: 'center' });
}

const firstLineOf = (text: string): string => text.trimStart().split('\n', 1)[0] ?? '';

export function ListFields({ account, list, refusal, leaving, field, onChange }: ListFieldsProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  /** The chosen file, for as long as its code page is a guess and its text is as it was read. */
  const [guessed, setGuessed] = useState<{ bytes: Uint8Array; page: CodePage }>();

  function show(bytes: Uint8Array, page: CodePage | undefined): void {
    onChange({ asset: list.asset, text: textOfFile(bytes, page) });
    setGuessed(page && { bytes, page });
  }

  const open = useAction(async (file?: File) => {
    if (!file) return;
    if (file.size > MAX_FILE_BYTES) throw new LoupeError('batch-size', msg('batch.tooLong', { max: MAX_ROWS }));
    const bytes = new Uint8Array(await file.arrayBuffer());
    show(bytes, likelyCodePage(bytes, languageOf(locale)));
  });

  function type(text: string): void {
    open.clearError();
    setGuessed(undefined);
    // What was said of one list's columns says nothing of another's.
    onChange({ ...list, text, columns: firstLineOf(text) === firstLineOf(list.text) ? list.columns : undefined });
  }

  return (
    <>
      <TextArea
        label={t(msg('ui.batch.payments'))}
        hint={t(msg('ui.batch.paymentsHint', { max: MAX_ROWS }))}
        className="batch-text mono"
        dir="ltr"
        wrap="off"
        rows={6}
        ref={field}
        readOnly={leaving}
        placeholder={EXAMPLE}
        value={list.text}
        error={refusal}
        onChange={type}
        autoFocus={list.text === ''}
      />
      {!inPopup() && <FileField label={t(msg('ui.batch.file'))} busy={open.busy} onChange={open.run} forgets />}
      <ErrorBanner error={open.error} />
      {guessed && (
        <Select
          label={t(msg('ui.batch.encoding'))}
          hint={t(msg('ui.batch.encodingHint'))}
          value={guessed.page}
          options={CODE_PAGE_NAMES.map((value) => ({ value, label: value }))}
          onChange={(page) => show(guessed.bytes, page)}
        />
      )}
      <AssetField
        account={account}
        master={list.asset === COIN_ID ? '' : list.asset}
        hint={t(msg('ui.batch.assetHint'))}
        onChange={(master) => onChange({ ...list, asset: master || COIN_ID })}
      />
    </>
  );
}
