import type { Observable } from 'rxjs';
import { arcLength, svgPath, type Clock, type TravelPose } from 'wayline';

export function slide(clock?: Clock): Observable<TravelPose> {
  return svgPath('M0 0h100').pipe(arcLength({ speed: 100, clock }));
}
