import type { ReactNode } from 'react';
import { msg, revealHidden } from '../../i18n';
import type { DataView as DataReading } from '../../review';
import type { DataIntent } from '../../wallet';
import { Card, Section } from '../kit';
import { useT } from '../session';
import { Fold } from './Fold';
import { mustSee } from './must-see';
import { Quote, Raw } from './Quote';
import { AccountFact, Fact, RowFacts } from './Rows';

export function SignData({ intent, data }: { intent: DataIntent; data: DataReading }): ReactNode {
  const t = useT();
  const schema = 'schema' in data ? data.schema : undefined;
  return (
    <>
      <Section title={t(msg('ui.approval.youSign'))}>
        <Card className="stack">
          <Data data={data} />
        </Card>
        <p className="small muted">{t(msg('ui.approval.dataMeaning'))}</p>
      </Section>
      <Card>
        <dl className="facts">
          <AccountFact account={intent.account} />
          <Fact label={t(msg('ui.approval.signedFor'))}>{intent.domain}</Fact>
        </dl>
      </Card>
      {schema !== undefined && (
        <Fold title={t(msg('ui.approval.details'))}>
          <Raw label={t(msg('ui.approval.schema'))} value={revealHidden(schema)} />
          {data.type === 'fields' && <Raw label={t(msg('ui.approval.cell'))} value={data.cell} />}
        </Fold>
      )}
    </>
  );
}

function Data({ data }: { data: DataReading }): ReactNode {
  const t = useT();
  switch (data.type) {
    case 'reading':
      return <p className="muted">{t(msg('ui.approval.readingData'))}</p>;
    case 'unreadable':
      return (
        <>
          {data.text && <SiteText>{data.text}</SiteText>}
          <Raw label={t(msg(data.text ? 'ui.approval.asBytes' : 'ui.approval.rawData'))} value={data.raw} />
        </>
      );
    case 'text':
      return <SiteText>{data.text}</SiteText>;
    case 'fields':
      return (
        <>
          <div>
            <h3>{data.typeName}</h3>
            <p className="small muted">{t(msg('ui.approval.siteFields'))}</p>
          </div>
          <dl className="facts" {...mustSee('text', 'fields')}>
            <RowFacts rows={data.rows} />
          </dl>
        </>
      );
  }
}

function SiteText({ children }: { children: string }): ReactNode {
  const t = useT();
  return (
    <dl className="facts" {...mustSee('text', 'text')}>
      <Fact label={t(msg('ui.approval.siteText'))} stacked>
        <Quote mono whole>
          {children}
        </Quote>
      </Fact>
    </dl>
  );
}
