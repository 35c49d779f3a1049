/** A motion as a state machine, with no clock of its own. `undefined` means nothing to show. */
export interface Stepper<In, Out> {
  /** Whether time changes anything now. */
  moving(): boolean;
  /** Whether everything it was given has been done. */
  finished(): boolean;
  accept(input: In): Out | undefined;
  tick(milliseconds: number): Out | undefined;
}

/** Units per second, for whatever moves without being told how fast. */
export const DEFAULT_SPEED = 220;
