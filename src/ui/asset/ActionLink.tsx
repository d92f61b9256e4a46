import type { ReactNode } from 'react';
import type { Text } from '../../i18n';
import { Icon, type IconName, useT } from '../kit';
import { Link } from '../session';

interface ActionLinkProps {
  to: string;
  icon: IconName;
  label: Text;
  variant?: 'primary' | 'secondary';
}

/** One of the buttons under a balance. */
export function ActionLink({ to, icon, label, variant = 'secondary' }: ActionLinkProps): ReactNode {
  return (
    <Link to={to} className={`button button-${variant}`}>
      <Icon name={icon} size={18} />
      {useT()(label)}
    </Link>
  );
}
