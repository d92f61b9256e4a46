export { Address, shortAddress } from './Address';
export { Amount, Coins, fitFigure } from './Amount';
export { Button, ButtonRow, IconButton } from './Button';
export { Checkbox, Radio, Switch } from './Choice';
export { CopyButton } from './CopyButton';
export { classes } from './classes';
export { Dialog } from './Dialog';
export { guardDoubleClicks } from './double-click';
export {
  Badge,
  Banner,
  EmptyState,
  ErrorBanner,
  ErrorState,
  LoadingState,
  Skeleton,
  Spinner,
  TestnetBanner,
  type Tone,
} from './Feedback';
export { PasswordField, Select, TextArea, TextField } from './Field';
export { Form } from './Form';
export { Icon, type IconName } from './Icon';
export { Card, ListRow, Screen, Section } from './Layout';
export { CoinLogo, Logo } from './Logo';
export { LocaleContext, type Translate, useLocale, useT } from './locale';
export { RemoteImage } from './RemoteImage';
export { RetryBanner } from './RetryBanner';
export { type Action, useAction } from './use-action';
export { useLeaveSignal } from './use-leave-signal';
export { Verbatim } from './Verbatim';
