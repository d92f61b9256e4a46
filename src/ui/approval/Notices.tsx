import type { ReactNode } from 'react';
import type { Notice } from '../../approvals';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { Banner, Button, ErrorBanner, useAction } from '../kit';
import { useT } from '../session';
import { useSettled } from './use-settled';

interface NoticesProps {
  notices: Notice[];
  /** They are all that the window shows. */
  alone?: boolean;
}

/** Each under the heading that is true of it, the newest heading first. */
export function Notices({ notices, alone }: NoticesProps): ReactNode {
  const t = useT();
  const dismiss = useAction(wallet.dismissNotice);
  const settled = useSettled(notices.map(({ id }) => id).join());
  const headings = [...new Set(notices.map(({ heading }) => heading).reverse())];
  return (
    <>
      {headings.map((heading, at) => {
        const title = t(heading === 'refused' ? msg('ui.approval.refused') : msg(`ui.approval.notice.${heading}`));
        return (
          <section key={heading} className="stack" aria-label={title}>
            {alone && at === 0 ? <h1 className="gate-heading">{title}</h1> : <h2 className="section-title">{title}</h2>}
            {notices
              .filter((notice) => notice.heading === heading)
              .map(({ id, host, text }) => (
                <Banner
                  key={id}
                  tone="warning"
                  role="alert"
                  title={host}
                  data-notice={id}
                  action={
                    <Button small disabled={!settled} onClick={() => dismiss.run(id)}>
                      {t(msg('ui.approval.dismiss'))}
                    </Button>
                  }
                >
                  {t(text)}
                </Banner>
              ))}
          </section>
        );
      })}
      <ErrorBanner error={dismiss.error} />
    </>
  );
}
