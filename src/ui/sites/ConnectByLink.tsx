import { type ReactNode, useEffect, useRef, useState } from 'react';
import { captureVisibleTab, wallet } from '../../extension/platform';
import { LoupeError, msg, type Text } from '../../i18n';
import { isTransferLink } from '../../ton';
import { inPopup } from '../forms';
import { Banner, Button, ErrorBanner, Form, Screen, Section, TextArea, useAction, useT } from '../kit';
import { navigate } from '../session';
import { readQr } from './read-qr';

async function visibleTab(): Promise<Blob> {
  try {
    const [, base64 = ''] = (await captureVisibleTab()).split(',');
    return new Blob([Buffer.from(base64, 'base64')]);
  } catch (cause) {
    throw new LoupeError('tab-capture', msg('ui.sites.cannotSeeTab'), { cause });
  }
}

async function follow(link: string): Promise<void> {
  if (isTransferLink(link)) return navigate(`/send?${new URLSearchParams({ link })}`);
  await wallet.connectByLink(link);
  navigate('/sites');
}

/** Hands over a file that is pasted or dropped anywhere on the page. Text is left to the field. */
function useGivenFile(onFile: (file: File) => void): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    function take(event: Event, data: DataTransfer | null): void {
      const file = data?.files[0];
      if (!file) return;
      event.preventDefault();
      onFile(file);
    }
    // Word processors put a picture of copied text on the clipboard, beside the text.
    const hasLink = (data: DataTransfer | null): boolean =>
      /[?&](?:id|startapp)=/.test(data?.getData('text/plain') ?? '');
    addEventListener('paste', (event) => hasLink(event.clipboardData) || take(event, event.clipboardData), options);
    addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    addEventListener('dragover', (event) => event.preventDefault(), options);
    return () => listening.abort();
  }, [onFile]);
}

export function ConnectByLink(): ReactNode {
  const t = useT();
  const chooser = useRef<HTMLInputElement>(null);
  const [link, setLink] = useState('');
  const connect = useAction(follow);
  const scan = useAction(async (image: Blob | Promise<Blob>, notFound: Text) => {
    connect.clearError();
    const found = await readQr(await image);
    if (!found) throw new LoupeError('qr-missing', notFound);
    setLink(found);
    await connect.run(found);
  });
  useGivenFile((file) => scan.run(file, msg('ui.sites.noQrInImage')));

  function edit(value: string): void {
    setLink(value);
    connect.clearError();
    scan.clearError();
  }

  return (
    <Screen title={t(msg('ui.sites.byLink'))} onBack={() => navigate('/sites')}>
      <Section title={t(msg('ui.sites.qrCode'))}>
        {inPopup() ? (
          <Button icon="scan" busy={scan.busy} onClick={() => scan.run(visibleTab(), msg('ui.sites.noQrInTab'))}>
            {t(msg('ui.sites.scanTab'))}
          </Button>
        ) : (
          <Button icon="image" busy={scan.busy} onClick={() => chooser.current?.click()}>
            {t(msg('ui.sites.chooseImage'))}
          </Button>
        )}
        <input
          ref={chooser}
          type="file"
          accept="image/*"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void scan.run(file, msg('ui.sites.noQrInImage'));
            target.value = '';
          }}
        />
        <ErrorBanner error={scan.error} />
        <p className="small muted">{t(msg('ui.sites.pasteImage'))}</p>
      </Section>
      <Form onSubmit={() => connect.run(link)}>
        <TextArea
          label={t(msg('ui.sites.link'))}
          placeholder="tc://…"
          hint={t(msg('ui.sites.linkHint'))}
          value={link}
          error={connect.error}
          onChange={edit}
          autoFocus
        />
        <Button type="submit" variant="primary" disabled={link.trim() === ''} busy={connect.busy}>
          {t(msg('ui.sites.review'))}
        </Button>
      </Form>
      <Banner tone="neutral">{t(msg('ui.sites.linkWarning'))}</Banner>
    </Screen>
  );
}
