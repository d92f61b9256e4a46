import type { Constructor } from '../tlb/schema';

/** What a developer's file says about a contract, in either format. */
export interface Description {
  constructors: Constructor[];
  /** Those that a whole body may be. */
  messages: Constructor[];
  /** Comments that the contract takes as commands. */
  commands: string[];
  exitCodes: Map<number, string>;
}
