import { throwError } from 'rxjs';

/** Does what RxJS does with an error that an observer does not handle. */
export function reportError(error: unknown): void {
  throwError(() => error).subscribe();
}
