import { splinePath } from 'wayline';

splinePath([
  { x: 0, y: 0 },
  { x: 80, y: parseFloat('auto') },
]);
