import type { ObservableNotification } from 'rxjs';
import { differences } from './difference.js';

/** What RxJS's `TestScheduler` records: a notification at a time, or the span of a subscription. */
export type Entry =
  | { frame: number; notification: ObservableNotification<unknown> }
  | { subscribedFrame: number; unsubscribedFrame: number };

const MOST_LINES = 12;

/** Says how two timelines differ, for a person to read; `undefined` if they agree. */
export function compareTimelines(
  actual: readonly Entry[],
  expected: readonly Entry[],
  tolerance: number,
): string | undefined {
  const lines: string[] = [];
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    const [found, wanted] = [nameOf(actual[index]), nameOf(expected[index])];
    if (found !== wanted) {
      // Whatever follows is out of step, and would only bury this.
      lines.push(`found ${found}${detailOf(actual[index])}, expected ${wanted}`);
      break;
    }
    const [label, value] = payloadOf(actual[index]);
    const [, model] = payloadOf(expected[index]);
    const hint = model === undefined ? '. Is its letter missing from the values?' : '';
    for (const line of differences(value, model, tolerance, label)) {
      lines.push(`in ${found}: ${line}${hint}`);
    }
  }
  if (!lines.length) return undefined;
  if (lines.length > MOST_LINES)
    lines.splice(MOST_LINES, Infinity, `and ${lines.length - MOST_LINES} more`);
  return [`The marbles do not match (tolerance ${tolerance}):`, ...lines].join('\n  ');
}

function nameOf(entry: Entry | undefined): string {
  if (!entry) return 'nothing more';
  if ('notification' in entry) {
    const kind = { N: 'a value', E: 'an error', C: 'completion' }[entry.notification.kind];
    return `${kind} at ${entry.frame} ms`;
  }
  const end = entry.unsubscribedFrame < Infinity ? `to ${entry.unsubscribedFrame} ms` : 'onward';
  return `a subscription from ${entry.subscribedFrame} ms ${end}`;
}

function payloadOf(entry: Entry | undefined): [label: string, value: unknown] {
  const notification = entry && 'notification' in entry ? entry.notification : undefined;
  if (notification?.kind === 'E') return ['error', notification.error];
  return ['value', notification?.kind === 'N' ? notification.value : undefined];
}

function detailOf(entry: Entry | undefined): string {
  const [, value] = payloadOf(entry);
  if (value instanceof Error) {
    // RxJS's complaint when something waits for a real animation frame.
    const hint = value.message.startsWith('animate()') ? '; pass a marbleClock as the clock' : '';
    return ` (${value.message}${hint})`;
  }
  const { x, y } = (value ?? {}) as { x?: unknown; y?: unknown };
  return typeof x === 'number' && typeof y === 'number' ? ` (x ${x}, y ${y})` : '';
}
