export { MemberField } from './MemberField';
export { Members } from './Members';
export { OrdersRow } from './OrdersRow';
export { OrdersScreen } from './OrdersScreen';
