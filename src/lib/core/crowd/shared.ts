import type { Sheet } from '../facing/sheet.js';
import type { MoverId } from './orders.js';
import { Passings } from './passings.js';
import type { Roster } from './roster.js';

/**
 * The parts of a crowd that its movers share. Were it an object literal, a page's second crowd
 * would make the engine throw away all the code that it had compiled for the first.
 */
export class Shared<Id extends MoverId = MoverId> {
  readonly roster: Roster<Id>;
  readonly sheet: Sheet;
  readonly passings: Passings<Id>;

  constructor(roster: Roster<Id>, sheet: Sheet) {
    this.roster = roster;
    this.sheet = sheet;
    this.passings = new Passings(roster);
  }
}
