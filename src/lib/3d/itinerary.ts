// Which parts of a track a path runs along. Slices and reversals share the track, and so keep its
// orientation exactly.
import type { Extent } from '../core/extent.js';
import { countUpTo } from '../core/numbers.js';
import { confine } from '../core/path/measured.js';
import type { Mark3 } from './input.js';

/** Part of one cubic, between two distances along the track. */
export interface Section {
  cubic: number;
  from: number;
  to: number;
}

export interface Itinerary<D> extends Extent {
  /** 1 if it runs as the track does, and -1 if against it. */
  way: 1 | -1;
  sections: readonly Section[];
  /** The distance at which each section starts, and then the whole length. */
  joints: readonly number[];
  /** What is at each joint. There is none at an end that was cut between two marks. */
  marks: readonly (Mark3<D> | undefined)[];
}

/** The section that holds a distance. At a joint, `arriving` takes the one that ends there. */
export function sectionAt(
  { joints }: Itinerary<unknown>,
  distance: number,
  arriving: boolean,
): number {
  let section = Math.min(countUpTo(joints, distance), joints.length - 1) - 1;
  while (arriving && section > 0 && joints[section] === distance) section--;
  return section;
}

/** How far along the track a distance in a section is. It is exact at both ends of the section. */
export function onTrack(itinerary: Itinerary<unknown>, section: number, distance: number): number {
  const { way, sections, joints } = itinerary;
  const { from, to } = sections[section];
  if (distance === joints[section + 1]) return to;
  const along = distance - joints[section];
  return way > 0 ? Math.min(from + along, to) : Math.max(from - along, to);
}

export function reverseItinerary<D>(itinerary: Itinerary<D>): Itinerary<D> {
  const { length, closed, way, sections, joints, marks } = itinerary;
  return {
    length,
    closed,
    way: way > 0 ? -1 : 1,
    sections: sections.map(({ cubic, from, to }) => ({ cubic, from: to, to: from })).reverse(),
    joints: joints.map((joint) => length - joint).reverse(),
    marks: marks.toReversed(),
  };
}

/** The part from `start`, which is on it, to `end`, which may be on a second lap. */
export function sliceItinerary<D>(whole: Itinerary<D>, start: number, end: number): Itinerary<D> {
  const count = whole.sections.length;
  const finish = confine(whole, end);
  const first = sectionAt(whole, start, start === whole.length);
  const final = end > start ? sectionAt(whole, finish, true) : first;
  const last = end > whole.length ? final + count : final;

  const markAt = (joint: number, distance: number): Mark3<D> | undefined =>
    whole.joints[joint] === distance ? whole.marks[joint] : undefined;
  const sections: Section[] = [];
  const joints = [0];
  const marks = [markAt(first, start) ?? markAt(first + 1, start)];
  for (let index = first; index <= last; index++) {
    const section = index % count;
    const from = index === first ? start : whole.joints[section];
    const to = index === last ? finish : whole.joints[section + 1];
    const { cubic } = whole.sections[section];
    sections.push({ cubic, from: onTrack(whole, section, from), to: onTrack(whole, section, to) });
    joints.push(joints[joints.length - 1] + (to - from));
    marks.push(markAt(section + 1, to) ?? markAt(section, to));
  }
  return {
    length: joints[sections.length],
    closed: false,
    way: whole.way,
    sections,
    joints,
    marks,
  };
}
