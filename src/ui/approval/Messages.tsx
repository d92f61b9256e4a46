import { type ReactNode, useDeferredValue } from 'react';
import { msg } from '../../i18n';
import type { Action, MessageGroup } from '../../review';
import { Card, Section } from '../kit';
import { useT } from '../session';
import { ActionView } from './ActionView';
import { Fold } from './Fold';
import { inOrder } from './Rows';

interface MessagesProps {
  actions: Action[];
  groups?: MessageGroup[];
  fromSite: boolean;
}

/** More than fill the window. */
const FIRST_PAINTED = 6;

/** Each message in words: open if there are one or two, and otherwise folded, like ones together. */
export function Messages({ actions, groups, fromSite }: MessagesProps): ReactNode {
  const t = useT();
  const count = actions.length;
  const painted = useDeferredValue(count, FIRST_PAINTED);
  return (
    <Section title={t(count > 1 ? msg('ui.approval.messages', { count }) : msg('ui.approval.theMessage'))}>
      <Card flush className="messages">
        {groups ? (
          inOrder(groups.slice(0, painted), ({ headline, indexes }) => (
            <Fold title={t(headline ?? actions[indexes[0] ?? 0]?.headline ?? msg('ui.approval.theMessage'))}>
              <Cards actions={actions} indexes={indexes} fromSite={fromSite} />
            </Fold>
          ))
        ) : (
          <Cards actions={actions} indexes={[...actions.keys()]} fromSite={fromSite} />
        )}
      </Card>
    </Section>
  );
}

function Cards({ actions, indexes, fromSite }: Omit<MessagesProps, 'groups'> & { indexes: number[] }): ReactNode {
  const t = useT();
  const painted = useDeferredValue(indexes.length, FIRST_PAINTED);
  return inOrder(indexes.slice(0, painted), (index) => {
    const action = actions[index];
    return (
      action && (
        <article className="action">
          {actions.length > 1 && (
            <p className="action-number">
              {t(msg('ui.approval.message', { number: index + 1, count: actions.length }))}
            </p>
          )}
          <ActionView action={action} fromSite={fromSite} />
        </article>
      )
    );
  });
}
