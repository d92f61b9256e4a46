// `tonapi-actions.json` is in tonapi's internal form. Names, symbols and times are not in it, and are made up here.

const party = (address: string) => ({ address, is_scam: false, is_wallet: true });
const LOOKS = { decimals: 9, image: '', verification: 'none' };
const jetton = (address: string) => ({ ...LOOKS, address, name: 'Token', symbol: 'TKN', score: 0 });
const price = ({ Currency, Amount }) => ({
  ...LOOKS,
  currency_type: Currency.Type,
  value: `${Amount}`,
  token_name: Currency.Jetton ? 'TKN' : 'GRAM',
  jetton: Currency.Jetton ?? undefined,
});
const pooled = (action) => ({
  staker: party(action.Staker),
  pool: party(action.Pool),
  implementation: action.Implementation,
});
const swapSide = (side: 'in' | 'out', { IsTon, Amount, JettonMaster }) =>
  IsTon
    ? { [`amount_${side}`]: '', [`gram_${side}`]: Amount }
    : { [`amount_${side}`]: `${Amount}`, [`jetton_master_${side}`]: jetton(JettonMaster) };

type Movement = [party: string, asset: string, change: bigint];
const paid = (from: string, to: string, asset: string, amount): Movement[] => [
  [from, asset, -BigInt(amount)],
  [to, asset, BigInt(amount)],
];
const spent = (by: string, { Currency, Amount }): Movement => [by, Currency.Jetton ?? 'coin', -BigInt(Amount)];

/** Each type's public details, and what it says has moved. A relayer's gas is part of a fee, and a deployment moves nothing. */
const TYPES: Record<string, (action) => [details: object, movements: Movement[]]> = {
  TonTransfer: ({ Sender, Recipient, Amount }) => [
    { sender: party(Sender), recipient: party(Recipient), amount: Amount },
    paid(Sender, Recipient, 'coin', Amount),
  ],
  SmartContractExec: ({ Executor, Contract, TonAttached, Operation, Payload }) => [
    {
      executor: party(Executor),
      contract: party(Contract),
      gram_attached: TonAttached,
      operation: Operation,
      payload: Payload,
    },
    paid(Executor, Contract, 'coin', TonAttached),
  ],
  JettonTransfer: ({ Sender, Recipient, SendersWallet, RecipientsWallet, Jetton, Amount }) => [
    {
      sender: party(Sender),
      recipient: party(Recipient),
      senders_wallet: SendersWallet,
      recipients_wallet: RecipientsWallet,
      amount: Amount,
      jetton: jetton(Jetton),
    },
    paid(Sender, Recipient, Jetton, Amount),
  ],
  JettonMint: ({ Recipient, RecipientsWallet, Jetton, Amount }) => [
    { recipient: party(Recipient), recipients_wallet: RecipientsWallet, amount: Amount, jetton: jetton(Jetton) },
    [[Recipient, Jetton, BigInt(Amount)]],
  ],
  JettonSwap: ({ Dex, UserWallet, Router, In, Out }) => [
    { dex: Dex, user_wallet: party(UserWallet), router: party(Router), ...swapSide('in', In), ...swapSide('out', Out) },
    [
      [UserWallet, In.IsTon ? 'coin' : In.JettonMaster, -BigInt(In.Amount)],
      [UserWallet, Out.IsTon ? 'coin' : Out.JettonMaster, BigInt(Out.Amount)],
    ],
  ],
  DepositStake: (action) => [
    { ...pooled(action), amount: action.Amount },
    [[action.Staker, 'coin', -BigInt(action.Amount)]],
  ],
  WithdrawStake: (action) => [
    { ...pooled(action), amount: action.Amount },
    [[action.Staker, 'coin', BigInt(action.Amount)]],
  ],
  WithdrawStakeRequest: (action) => [
    { ...pooled(action), stake_meta: price(action.Amount) },
    [spent(action.Staker, action.Amount)],
  ],
  DepositTokenStake: ({ Staker, Protocol, StakeMeta }) => [
    { staker: party(Staker), protocol: { name: Protocol.Name }, stake_meta: price(StakeMeta) },
    [spent(Staker, StakeMeta)],
  ],
  LiquidityDeposit: ({ From, Protocol, Tokens }) => [
    {
      from: party(From),
      protocol: { name: Protocol.Name },
      tokens: Tokens.map(({ Price, Vault }) => ({ price: price(Price), vault: Vault })),
    },
    Tokens.map(({ Price }) => spent(From, Price)),
  ],
  GasRelay: ({ Amount, Relayer, Target }) => [{ amount: Amount, relayer: party(Relayer), target: party(Target) }, []],
  ContractDeploy: ({ Address }) => [{ address: Address, interfaces: [] }, []],
};

const read = (action) => TYPES[action.Type](action[action.Type] ?? action[`${action.Type}Action`]);

export const movementsIn = (action): Movement[] => (action.Success ? read(action)[1] : []);

export const inPublicForm = (actions, account: string) => ({
  event_id: actions[0].BaseTransactions[0],
  account: party(account),
  timestamp: 1_700_000_000,
  lt: 1,
  is_scam: false,
  in_progress: false,
  extra: 0,
  progress: 1,
  actions: actions.map((action) => ({
    type: action.Type,
    status: action.Success ? 'ok' : 'failed',
    [action.Type]: read(action)[0],
    simple_preview: { name: action.Type, description: action.Type, accounts: [] },
    base_transactions: action.BaseTransactions,
  })),
});
