import { distinctUntilChanged, isObservable, map, Observable, of, type Observer } from 'rxjs';
import { isObject, type Check } from '../core/check.js';
import { fail } from '../core/errors.js';
import { mapInOrder } from './wire.js';

/** What ends a subscription: a function for a Svelte store, and an object for an Observable. */
type Ending = (() => void) | { unsubscribe(): void };

/**
 * An argument that may change while running: a value, or a stream of values.
 *
 * Wherever a function takes one, it takes any `LiveInput`, such as a Svelte store.
 */
export type Live<T> = T | Observable<T>;

type Store<T> = { subscribe(listener: (value: T) => void): Ending };
type OtherObservable<T> = { subscribe(observer: Observer<T>): { unsubscribe(): void } };

/**
 * What a `Live` argument may be given: a value, an Observable of any library, or a Svelte store.
 *
 * A store's `subscribe` takes a function, and an Observable's takes an observer.
 */
export type LiveInput<T> = Live<T> | Store<T> | OtherObservable<T>;

/** The same options, of which each that is `Live` takes any `LiveInput`. */
export type WithLiveInputs<Options> = {
  [Name in keyof Options]: Options[Name] | InputFor<Options[Name]>;
};

/** An option is live if it takes both a stream and that stream's values, as a clock does not. */
type InputFor<Option, Kind = Option> =
  Kind extends Observable<infer T> ? ([T] extends [Option] ? LiveInput<T> : never) : never;

interface Foreign<T> {
  subscribe(listener: Observer<T> & ((value: T) => void)): Ending;
}

/** The stream of a live argument, or `undefined` if it is a fixed value. */
export function streamOf<T>(live: LiveInput<T>): Observable<T> | undefined {
  if (isObservable(live)) return live;
  if (!isObject(live)) return undefined;
  const fields: Record<string | symbol, unknown> = live;
  const convert = fields[Symbol.observable] ?? fields['@@observable'];
  if (typeof convert === 'function') {
    return new Observable((subscriber) => convert.call(live).subscribe(observerOf(subscriber)));
  }
  if (typeof fields.subscribe !== 'function') return undefined;
  return new Observable((subscriber) => {
    // A store calls a function and an Observable calls an observer, so this is both.
    const listener = Object.assign((value: T) => subscriber.next(value), observerOf(subscriber));
    return (live as Foreign<T>).subscribe(listener);
  });
}

/** Methods that still work when a library takes them off their object. */
function observerOf<T>(subscriber: Observer<T>): Observer<T> {
  return {
    next: (value) => subscriber.next(value),
    error: (cause) => subscriber.error(cause),
    complete: () => subscriber.complete(),
  };
}

/**
 * Makes a source. A fixed value is read now, so that a fault is thrown. Streamed values are read as
 * they come, so that a fault goes down the error channel. `create` makes each subscriber's reader.
 */
export function readLive<T, R>(live: LiveInput<T>, create: () => (value: T) => R): Observable<R> {
  const stream$ = streamOf(live);
  return stream$ ? mapInOrder(stream$, create) : of(create()(live as T));
}

/** `readLive`, for a reader that holds no state. */
export function mapLive<T, R>(live: LiveInput<T>, read: (value: T) => R): Observable<R> {
  return readLive(live, () => read);
}

/** The checked values of a live option, without those that it already has. */
export function checkLive<T>(name: string, live: LiveInput<T>, check: Check<T>): Observable<T> {
  const stream$ = streamOf(live);
  if (!stream$) return of(check(name, live));
  return stream$.pipe(
    map((value) => check(name, value)),
    distinctUntilChanged(),
  );
}

export function checkStream<T>(name: string, stream: Observable<T>): Observable<T>;
export function checkStream(name: string, stream: unknown): Observable<unknown>;
export function checkStream(name: string, stream: unknown): Observable<unknown> {
  return isObservable(stream) ? stream : fail(name, 'an Observable', stream);
}
