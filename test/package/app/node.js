import { last } from 'rxjs';
import { intervalClock } from 'wayline';
import { drive, show } from './drive.js';

drive(intervalClock(5))
  .pipe(last())
  .subscribe((pose) => console.log(show(pose)));
