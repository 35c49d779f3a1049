import { useEffect, useState } from 'react';
import type { Observable } from 'rxjs';

/** The latest value of a stream. Its error is thrown to the nearest error boundary. */
export function useStream<T>(stream$: Observable<T>): T {
  const [latest, setLatest] = useState(() => firstValue(stream$));
  useEffect(() => {
    const subscription = stream$.subscribe({
      next: (value) => setLatest(() => value),
      error: (error: unknown) =>
        setLatest(() => {
          throw error;
        }),
    });
    return () => subscription.unsubscribe();
  }, [stream$]);
  return latest;
}

/** A motion starts at once, so the first render has a pose, on a server too. */
function firstValue<T>(stream$: Observable<T>): T {
  let first!: T;
  stream$.subscribe((value) => (first = value)).unsubscribe();
  return first;
}
