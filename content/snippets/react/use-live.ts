import { useEffect, useState } from 'react';
import { BehaviorSubject, type Observable } from 'rxjs';

/** A prop or a piece of state as a stream. The stream itself never changes. */
export function useLive<T>(value: T): Observable<T> {
  const [value$] = useState(() => new BehaviorSubject(value));
  useEffect(() => value$.next(value), [value$, value]);
  return value$;
}
