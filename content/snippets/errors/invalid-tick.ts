import { lastValueFrom, of } from 'rxjs';
import { arcLength, svgPath } from 'wayline';

const clock = of(16, 17, -3);
await lastValueFrom(svgPath('M0 0h100').pipe(arcLength({ clock })));
