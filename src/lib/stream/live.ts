import { isObservable, map, of, type Observable } from 'rxjs';
import type { Check } from '../core/check.js';
import { fail } from '../core/errors.js';

/** An argument that may change while running: a value, or a stream of values. */
export type Live<T> = T | Observable<T>;

/**
 * Passes a fixed value through `read` now, so that a fault is thrown, and streamed values as they
 * come, so that a fault goes down the error channel.
 */
export function mapLive<T, R>(live: Live<T>, read: (value: T) => R): Observable<R> {
  return isObservable(live) ? live.pipe(map(read)) : of(read(live));
}

export function checkLive<T>(name: string, live: Live<T>, check: Check<T>): Observable<T> {
  return mapLive(live, (value) => check(name, value));
}

export function checkStream<T>(name: string, stream: Observable<T>): Observable<T>;
export function checkStream(name: string, stream: unknown): Observable<unknown>;
export function checkStream(name: string, stream: unknown): Observable<unknown> {
  return isObservable(stream) ? stream : fail(name, 'an Observable', stream);
}
