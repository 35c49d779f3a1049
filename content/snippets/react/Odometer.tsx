import type { ReactElement } from 'react';
import { map } from 'rxjs';
import { arcLength, svgPath } from 'wayline';
import { useStream } from './use-stream.js';

// Outside the component, or in useMemo: a new stream is a new journey.
const distance$ = svgPath('M0 0h5000').pipe(
  arcLength({ speed: 40 }),
  map(({ distance }) => Math.round(distance)),
);

export function Odometer(): ReactElement {
  return <output>{useStream(distance$)}</output>;
}
