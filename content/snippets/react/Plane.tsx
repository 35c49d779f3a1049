import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { arcLength, svgPath } from 'wayline';
import { moveElement } from 'wayline/dom';
import { useLive } from './use-live.js';

const route = 'M40 100C40-20 360-20 360 100S40 220 40 100Z';

export function Plane({ speed }: { speed: number }): ReactElement {
  const plane = useRef<SVGPathElement>(null);
  const speed$ = useLive(speed);

  useLayoutEffect(() => {
    const subscription = svgPath(route)
      .pipe(arcLength({ speed: speed$, repeat: 'loop' }))
      .subscribe(moveElement(plane.current!));
    return () => subscription.unsubscribe();
  }, [speed$]);

  return (
    <svg viewBox="0 0 400 200">
      <path d={route} fill="none" stroke="grey" />
      <path ref={plane} d="M12 0-8 8V-8z" />
    </svg>
  );
}
