import type { Observable } from 'rxjs';

/**
 * A source of time. Each value is a tick: the milliseconds since the previous one.
 *
 * Any Observable of such numbers serves, a game engine's ticker included. A mover subscribes only
 * while it moves, and if its clock completes, so does the mover, wherever it stands.
 */
export type Clock = Observable<number>;
