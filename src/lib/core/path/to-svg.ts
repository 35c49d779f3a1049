import { isStraight } from './cubic.js';
import type { Outline } from './outline.js';

export function svgOf({ cubics, closed }: Outline<unknown>): string {
  let data = '';
  let pen = '';
  let moves = 0;
  cubics.forEach((cubic, index) => {
    const start = `${cubic[0]} ${cubic[1]}`;
    if (start !== pen) {
      data += `M${start}`;
      moves++;
    }
    pen = `${cubic[6]} ${cubic[7]}`;
    // Z would return to the latest move, which after a gap is not the start.
    const closes = closed && moves === 1 && index === cubics.length - 1;
    if (!isStraight(cubic)) data += `C${cubic.slice(2).join(' ')}`;
    else if (!closes) data += `L${pen}`;
    if (closes) data += 'Z';
  });
  return data;
}
