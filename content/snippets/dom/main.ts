import { arcLength } from 'wayline';
import { elementPath, moveElement } from 'wayline/dom';

const orbit = document.querySelector('#orbit')!;
const moon = document.querySelector('#moon')!;

elementPath(orbit)
  .pipe(arcLength({ speed: 120, repeat: 'loop' }))
  .subscribe(moveElement(moon));
