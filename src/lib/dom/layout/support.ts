import { WaylineError } from '../../core/errors.js';

/** False in jsdom and its like, which hold a document but never lay it out. */
export function hasLayout(): boolean {
  return typeof DOMMatrix === 'function';
}

/** Says what a simulated document lacks for the job, where it would otherwise fail obscurely. */
export function refuseWithout(missing: string, job: string): never {
  const message = `${job} needs ${missing}, which is missing here. A simulated document, such as jsdom's, has no layout: run this in a browser.`;
  throw new WaylineError('invalid-argument', message);
}
