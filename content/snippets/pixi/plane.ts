import { Graphics, type Application } from 'pixi.js';
import { fromEvent, takeUntil } from 'rxjs';
import { arcLength, svgPath } from 'wayline';
import { tickerClock } from './ticker-clock.js';

export function addPlane(app: Application): Graphics {
  const plane = new Graphics().poly([12, 0, -8, 8, -8, -8]).fill('red');
  app.stage.addChild(plane);

  svgPath('M40 100C40-20 360-20 360 100S40 220 40 100Z')
    .pipe(
      arcLength({ speed: 120, repeat: 'loop', clock: tickerClock(app.ticker) }),
      takeUntil(fromEvent(plane, 'destroyed')),
    )
    .subscribe(({ x, y, heading }) => {
      plane.position.set(x, y);
      plane.rotation = heading;
    });
  return plane;
}
