// What dist/wayline.min.js puts in the global `wayline`.
export * from 'wayline';
export * from 'wayline/dom';
export * as rxjs from 'rxjs';
