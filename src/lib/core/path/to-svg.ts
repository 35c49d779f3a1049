import { isStraight } from './cubic.js';
import type { Outline } from './outline.js';

export function svgOf({ cubics, closed }: Outline<unknown>): string {
  const commands: string[] = [];
  let pen = '';
  for (const cubic of cubics) {
    const start = cubic.slice(0, 2).join(' ');
    if (start !== pen) commands.push(`M${start}`);
    pen = cubic.slice(6).join(' ');
    commands.push(isStraight(cubic) ? `L${pen}` : `C${cubic.slice(2).join(' ')}`);
  }

  // Z draws a closing line by itself. It returns to the latest move, so a gap rules it out.
  const hasGap = commands.slice(1).some((command) => command[0] === 'M');
  if (closed && !hasGap) {
    const endsInLine = commands[commands.length - 1][0] === 'L';
    if (endsInLine) commands.pop();
    commands.push('Z');
  }
  return commands.join('');
}
