import { fault } from '../faults.js';
import { WELL_KNOWN_TEXT } from '../identify.js';
import { hemisphereColumns } from './degrees.js';
import { askedColumn, isPair, listed } from './headings.js';
import { AXES, DEGREES, GRID, PLAIN, positionWords, QUALIFIED, roleOf, SHORT } from './names.js';
import { spelt, wordsOf, type Axis, type Candidates } from './names.js';
import { isNumeric, isValue } from './numerals.js';
import { seriesOf } from './series.js';
import { SAMPLE_ROWS, type Request, type Row } from './table.js';

type Pair = [x: number, y: number];
type Known = Record<Axis, number | undefined>;

/** A number just inside a bracket, which would pass for a label. */
const BRACKETED = /[([{]\s*-?[\d.]+$/;
/** Names that are those of row numbers if the column also counts. */
const MAYBE_COUNTER = /^(|i|n|k|p|pt|point|node|waypoint|wp)$/;

/**
 * Finds x and y on evidence: an option, names that mean a position, or exactly two columns of
 * numbers. With no header, the first two columns of numbers will do.
 */
export function chooseColumns(
  header: Row | undefined,
  rows: readonly Row[],
  request: Request,
): Pair {
  return new Choice(header, rows, request).columns();
}

class Choice {
  private readonly header: Row;
  private readonly request: Request;
  /** Any of these rows will do, so that a gap in the first is not taken for a column of text. */
  private readonly sample: Row[];
  private readonly options: Record<Axis, string>;

  constructor(header: Row | undefined, rows: readonly Row[], request: Request) {
    this.header = header ?? { cells: [], line: rows[0].line };
    this.request = request;
    this.sample = rows.slice(0, SAMPLE_ROWS);
    this.options = request.onGlobe ? { x: 'lng', y: 'lat' } : { x: 'x', y: 'y' };
  }

  columns(): Pair {
    const asked = { x: this.asked('x'), y: this.asked('y') };
    const needsNames = asked.x === undefined || asked.y === undefined;
    const named = needsNames ? this.named(asked) : { x: [], y: [] };
    const [x, y] = AXES.map((axis) => asked[axis] ?? this.theOne(axis, named[axis]));
    if (x === undefined || y === undefined) return this.unnamed({ x, y });
    const { options } = this;
    if (x === y) {
      this.refuse(`Column ${this.list([x])} cannot be both ${options.x} and ${options.y}.`);
    }
    return [x, y];
  }

  private asked(axis: Axis): number | undefined {
    const asked = this.request[axis];
    if (asked === undefined) return undefined;
    return askedColumn(this.options[axis], asked, this.header, this.sample[0]);
  }

  /** The columns whose names mean a position. Both axes come from one spelling, if one has both. */
  private named(asked: Known): Candidates {
    const words = positionWords(this.header.cells);
    const degrees = spelt(words, DEGREES);
    if (this.request.onGlobe) return degrees;

    const sure = [spelt(words, QUALIFIED), degrees, spelt(words, GRID)];
    const short = SHORT.map((spelling) => spelt(words, spelling)).filter(isPair);
    const holdsAsked = (found: Candidates): boolean =>
      AXES.some((axis) => found[axis].some((at) => at === asked[axis]));
    const plain = spelt(words, PLAIN);
    const pairs = sure.filter(isPair);
    const best = [plain, ...pairs, ...short].filter(isPair).find(holdsAsked);
    if (best) return best;
    if (isPair(plain)) return plain;
    if (pairs.length) return merged(pairs);
    return merged(short.length ? short : sure);
  }

  private theOne(axis: Axis, found: number[]): number | undefined {
    // A column of text, such as "Long name", is no rival to one of numbers.
    const filled = found.filter((at) => this.sample.some(({ cells }) => isValue(cells[at])));
    const rivals = filled.length ? filled : found;
    if (rivals.length > 1) {
      this.refuse(`The columns ${this.list(rivals)} could each be ${this.options[axis]}.`);
    }
    return rivals[0];
  }

  /** Fills in what neither an option nor a name has settled. */
  private unnamed({ x, y }: Known): Pair {
    const names = this.header.cells;
    const [{ cells: first }] = this.sample;
    const holdsNumbers = (at: number): boolean =>
      this.sample.some(({ cells }) => isNumeric(cells[at]));
    const free = [...first.keys()].filter((at) => at !== x && at !== y && holdsNumbers(at));
    const needed = x === undefined && y === undefined ? 2 : 1;
    const missing = this.options[x === undefined ? 'x' : 'y'];
    if (free.length < needed) {
      const { options } = this;
      const message = `The file needs two columns of numbers, for ${options.x} and ${options.y}.`;
      fault(this.header.line, message);
    }
    const lettered = needed === 2 ? this.besideHemispheres(free) : undefined;
    if (lettered) return lettered;

    const isHeadless = !names.length && needed === 2;
    if (this.request.onGlobe || (free.length > needed && !isHeadless)) {
      this.refuse(`Any of the columns ${this.list(free)} could be ${missing}.`);
    }
    if (isHeadless) this.checkLeading(free);
    else if (this.request.x === undefined && this.request.y === undefined) this.checkRoles(free);

    const loose = spelt(names.map(wordsOf), QUALIFIED);
    const isReversed = needed === 2 && loose.x.includes(free[1]) && loose.y.includes(free[0]);
    return isReversed ? [free[1], free[0]] : [x ?? free[0], y ?? free[needed - 1]];
  }

  /** In `33.8,S,70.6,W`, the letters tell which is which. */
  private besideHemispheres(free: number[]): Pair | undefined {
    const letters = hemisphereColumns(this.sample);
    if (letters.x.length !== 1 || letters.y.length !== 1) return undefined;
    const pairs = [-1, 1].map((side): Pair => [letters.x[0] + side, letters.y[0] + side]);
    return pairs.find((pair) => pair.every((at) => free.includes(at)));
  }

  /** Refuses the first two columns of numbers where they look like something else. */
  private checkLeading(free: number[]): void {
    const [{ cells, line }] = this.sample;
    if (WELL_KNOWN_TEXT.test(cells.slice(0, SAMPLE_ROWS).join(' '))) {
      fault(line, 'The row holds WKT (well-known text). Convert it to GeoJSON first.');
    }
    if (cells.slice(0, free[0]).some((cell) => BRACKETED.test(cell))) {
      this.refuse(`A number before column ${free[0]} stands in brackets, and may be x.`);
    }
    const series = free.length > 2 ? seriesOf(this.sample, free[0]) : undefined;
    if (!series) return;
    const choices = `The columns of numbers are ${this.list(free)}.`;
    const doubt =
      series === 'count'
        ? 'counts up by one, so it may be x or a row number'
        : 'rises like a timestamp, so it may be x or a time';
    this.refuse(`Column ${free[0]} ${doubt}. ${choices}`);
  }

  private checkRoles(free: number[]): void {
    const names = this.header.cells;
    for (const at of free) {
      const name = names[at] ?? '';
      const isCounter =
        at === 0 && MAYBE_COUNTER.test(wordsOf(name)) && seriesOf(this.sample, at) === 'count';
      const role = isCounter ? 'a row number' : roleOf(name);
      if (!role) continue;
      const all = this.list([...names.keys()]);
      this.refuse(`Column ${this.list([at])} is ${role}, not a position. The columns are ${all}.`);
    }
  }

  private list(indices: number[]): string {
    return listed(this.header.cells, indices);
  }

  private refuse(problem: string): never {
    const { x, y } = this.options;
    const message = `${problem} Choose with the options ${x} and ${y}.`;
    return fault(this.header.line, message, 'ambiguous-file');
  }
}

function merged(all: Candidates[]): Candidates {
  const union = (axis: Axis): number[] => [...new Set(all.flatMap((found) => found[axis]))];
  return { x: union('x'), y: union('y') };
}
