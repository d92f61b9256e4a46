export { loadMultisig, type Member, type Multisig, membersAmong } from './multisig';
export { type Order, type PendingOrders, pendingOrders } from './orders';
export { approval, newOrder, ORDER_DAYS } from './requests';
