export const sum = (amounts: bigint[]): bigint => amounts.reduce((total, amount) => total + amount, 0n);
