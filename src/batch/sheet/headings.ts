import { wordAt, wordFinder } from '../../ton';
import type { Role } from '../batch';

/** What lists of payments have beyond the words of a deposit page, in Loupe's languages. */
const sheetWordAt = wordFinder({
  address:
    'addresses, wallets, recipients, beneficiary, pay to, send to, кому, куда, кошельки, адреса кошельков, кому платити, an wen',
  amount: `amounts, value, qty, salary, wage, wages, payout, how much, bonus, reward, net pay, to pay, зарплата, выплата, оклад, сколько,
    к выплате, виплата, скільки, 工资, 工資, 薪资, 薪資, salario, sueldo, maaş, حقوق, gaji, lương, Gehalt, Lohn, Wert, Auszahlung`,
  note: `comments, remarks, text, description, purpose, reason, ref, описание, назначение, назначение платежа, за что, текст, опис,
    призначення, 说明, 說明, 用途, descripción, descrição, motivo, شرح, deskripsi, mô tả, Beschreibung, Bemerkung, Betreff, Zweck`,
  asset: 'jetton, symbol, ticker, unit, master, жетон, Einheit',
  name: `name, surname, employee, person, member, contributor, contractor, contact, who, label, nickname,
    имя, фио, фамилия, сотрудник, контакт, ім'я, піб, прізвище, працівник, співробітник, 姓名, 名字, 名称, 名稱, 员工, 員工,
    nombre, empleado, nome, funcionário, isim, ad, ad soyad, çalışan, نام, کارمند, nama, karyawan, tên, họ tên, nhân viên, Mitarbeiter`,
  unused: `no, nr, id, row, date, status, email, e mail, phone, department, team, role, position, hours, rate, from, sender, source,
    номер, дата, статус, отдел, должность, отправитель, відділ, посада, 序号, 序號, 日期, 状态, 狀態, 部门, 部門,
    fecha, estado, departamento, cargo, data, tarih, durum, ردیف, تاریخ, tanggal, stt, ngày, Datum, Abteilung, Absender`,
  total: `total, totals, subtotal, grand total, sum, итого, всего, итог, сумма, разом, всього, усього, 合计, 合計, 总计, 總計, suma, soma,
    toplam, جمع, جمع کل, مجموع, jumlah, tổng, tổng cộng, Summe, Gesamt, Gesamtsumme, Insgesamt`,
});

const LETTER = /[^\P{L}\p{sc=Han}]/u;
/** No heading is this long, and a comment may be. */
const MAX_LENGTH = 80;

function meaningsIn(cell: string): string[] {
  const text = cell.slice(0, MAX_LENGTH).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const meanings: string[] = [];
  for (let at = 0; at < text.length; at++) {
    if (LETTER.test(text.charAt(at - 1)) && LETTER.test(text.charAt(at))) continue;
    const found = [sheetWordAt(text, at), wordAt(text, at)].filter((word) => word !== undefined);
    const end = Math.max(at + 1, ...found.map((word) => word.end));
    meanings.push(...found.flatMap((word) => (word.end === end ? word.meaning : [])));
    at = end - 1;
  }
  return meanings;
}

/** `weak`: it gives way to a column that names the role outright, as "Notes" does to "Memo". */
export interface Heading {
  role: Role;
  weak?: true;
}

/** The first that a heading has a word of decides: "Token amount" is an amount, and "Token address" an asset. */
const HEADINGS: [meaning: string, heading: Heading][] = [
  ['memo', { role: 'comment' }],
  ['amount', { role: 'amount' }],
  ['note', { role: 'comment', weak: true }],
  ['asset', { role: 'asset' }],
  ['unused', { role: 'unused' }],
  ['name', { role: 'name' }],
  ['address', { role: 'recipient' }],
  ['network', { role: 'unused' }],
];

export function headingOf(cell: string): Heading | undefined {
  const meanings = meaningsIn(cell);
  return HEADINGS.find(([meaning]) => meanings.includes(meaning))?.[1];
}

/** "Total", "Итого:" and the like, and nothing else. */
export function isTotalLabel(cell: string): boolean {
  const word = sheetWordAt(cell, 0);
  return word?.meaning === 'total' && !/\p{L}/u.test(cell.slice(word.end));
}
