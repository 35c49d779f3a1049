import { Observable } from 'rxjs';
import { onMounted, onScopeDispose, shallowRef, watch, type Ref } from 'vue';

/** Reactive state as a stream, which starts at once. */
export function toStream<T>(read: () => T): Observable<T> {
  return new Observable((subscriber) =>
    watch(read, (value) => subscriber.next(value), { immediate: true }),
  );
}

/** The latest value of a stream that starts at once. */
export function useStream<T>(stream$: Observable<T>): Readonly<Ref<T>> {
  const latest = shallowRef() as Ref<T>;
  const show = (value: T): T => (latest.value = value);

  // A server takes the first value and nothing more, as it never mounts.
  stream$.subscribe(show).unsubscribe();
  onMounted(() => {
    const subscription = stream$.subscribe(show);
    onScopeDispose(() => subscription.unsubscribe());
  });
  return latest;
}
