import { isStraight } from './cubic.js';
import type { Outline } from './outline.js';

export function svgOf({ cubics, closed }: Outline<unknown>): string {
  let pen = '';
  const commands = cubics.map((cubic) => {
    const start = cubic.slice(0, 2).join(' ');
    const move = start === pen ? '' : `M${start}`;
    pen = cubic.slice(6).join(' ');
    return move + (isStraight(cubic) ? `L${pen}` : `C${cubic.slice(2).join(' ')}`);
  });
  // Z draws a closing line by itself. It returns to the latest move, so a gap rules it out.
  return closed ? commands.join('').replace(/^(M[^M]*?)(L[^A-Z]*)?$/, '$1Z') : commands.join('');
}
