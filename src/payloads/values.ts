import type { Cell } from '@ton/core';
import type { RawAddress } from '../ton';
import type { Annotation } from './operation';
import type { Field, FieldValue, Meaning, Payload } from './payload';
import type { Run } from './tlb/run';

/** What the fields of a layout mean, by the layout's name. One that throws rejects the reading. */
export type Meanings = Record<string, (values: Values, annotation?: Annotation) => Meaning>;

/** The fields of a reading, by name. Asking for what is not there throws. */
export class Values {
  readonly variant: string | undefined;
  private readonly fields: Field[];
  private readonly run: Run;

  constructor(fields: Field[], run: Run, variant?: string) {
    this.fields = fields;
    this.run = run;
    this.variant = variant;
  }

  names(): string[] {
    return this.fields.map(({ name }) => name);
  }

  typeOf(name: string): FieldValue['type'] {
    return this.find(name)?.type ?? 'none';
  }

  has(name: string): boolean {
    return this.typeOf(name) !== 'none';
  }

  number(name: string): bigint {
    return this.get(name, 'number', 'coins').value;
  }

  maybeNumber(name: string): bigint | undefined {
    return this.has(name) ? this.number(name) : undefined;
  }

  flag(name: string): boolean {
    return this.get(name, 'bool').value;
  }

  address(name: string): RawAddress {
    return this.get(name, 'address').address;
  }

  /** Absent only for `addr_none`: an address that cannot be shown must not pass for "the sender". */
  maybeAddress(name: string): RawAddress | undefined {
    return this.has(name) ? this.address(name) : undefined;
  }

  addresses(...names: string[]): RawAddress[] {
    return [...new Set(names.flatMap((name) => this.maybeAddress(name) ?? []))];
  }

  text(name: string): string {
    return this.get(name, 'text').text;
  }

  maybeText(name: string): string | undefined {
    return this.typeOf(name) === 'text' ? this.text(name) : undefined;
  }

  hex(name: string): string {
    return this.get(name, 'bits').hex;
  }

  cell(name: string): Cell {
    const cell = this.run.cells.get(this.get(name, 'cell').hash);
    if (!cell) throw new Error(`No cell behind ${name}`);
    return cell;
  }

  payload(name: string): Payload {
    return this.get(name, 'payload').payload;
  }

  maybePayload(name: string): Payload | undefined {
    return this.typeOf(name) === 'payload' ? this.payload(name) : undefined;
  }

  record(name: string): Values {
    const record = this.get(name, 'record');
    return new Values(record.fields, this.run, record.name);
  }

  maybeRecord(name: string): Values | undefined {
    return this.has(name) ? this.record(name) : undefined;
  }

  /** The values of a map or a list of records. */
  records(name: string): Values[] {
    const list = this.record(name);
    return list.names().map((key) => list.record(key));
  }

  /** This record and those that follow it by their `next` fields. */
  chain(): Values[] {
    return [this, ...(this.maybeRecord('next')?.chain() ?? [])];
  }

  private find(name: string): FieldValue | undefined {
    return this.fields.find((field) => field.name === name)?.value;
  }

  private get<Type extends FieldValue['type']>(name: string, ...types: Type[]): Extract<FieldValue, { type: Type }> {
    const value = this.find(name);
    if (!value || !types.includes(value.type as Type)) throw new Error(`${name} is not of type ${types.join(' or ')}`);
    return value as Extract<FieldValue, { type: Type }>;
  }
}
