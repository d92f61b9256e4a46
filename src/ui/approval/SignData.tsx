import type { ReactNode } from 'react';
import { revealHidden } from '../../i18n';
import type { DataView as DataReading } from '../../review';
import type { DataIntent } from '../../wallet';
import { Card, Section } from '../kit';
import { useT } from '../session';
import { Fold } from './Fold';
import { Quote, Raw } from './Quote';
import { AccountFact, Fact, RowFacts } from './Rows';
import { text } from './text';

export function SignData({ intent, data }: { intent: DataIntent; data: DataReading }): ReactNode {
  const t = useT();
  const schema = 'schema' in data ? data.schema : undefined;
  return (
    <>
      <Section title={t(text.youSign)}>
        <Card className="stack">
          <Data data={data} />
        </Card>
        <p className="small muted">{t(text.dataMeaning)}</p>
      </Section>
      <Card>
        <dl className="facts">
          <AccountFact account={intent.account} />
          <Fact label={t(text.signedFor)}>{intent.domain}</Fact>
        </dl>
      </Card>
      {schema !== undefined && (
        <Fold title={t(text.details)}>
          <Raw label={t(text.schema)} value={revealHidden(schema)} />
          {data.type === 'fields' && <Raw label={t(text.cell)} value={data.cell} />}
        </Fold>
      )}
    </>
  );
}

function Data({ data }: { data: DataReading }): ReactNode {
  const t = useT();
  switch (data.type) {
    case 'reading':
      return <p className="muted">{t(text.readingData)}</p>;
    case 'unreadable':
      return <Raw label={t(text.rawData)} value={data.raw} />;
    case 'text':
      return (
        <dl className="facts">
          <Fact label={t(text.siteText)} stacked>
            <Quote mono whole>
              {data.text}
            </Quote>
          </Fact>
        </dl>
      );
    case 'fields':
      return (
        <>
          <div>
            <h3>{data.typeName}</h3>
            <p className="small muted">{t(text.siteFields)}</p>
          </div>
          <dl className="facts">
            <RowFacts rows={data.rows} />
          </dl>
        </>
      );
  }
}
