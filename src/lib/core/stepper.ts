/** A motion as a state machine, with no clock of its own. `undefined` means nothing to show. */
export interface Stepper<In, Out> {
  /** Whether time changes anything now. */
  moving(): boolean;
  /** Whether everything it was given has been done. */
  finished(): boolean;
  /** What it shows before any input. */
  opening?(): Out | undefined;
  accept(input: In): Out | undefined;
  /** Called only while it is moving. */
  tick(milliseconds: number): Out | undefined;
  /** Tells it that no more input will come. */
  close?(): void;
}

/** Units per second, for whatever moves without being told how fast. */
export const DEFAULT_SPEED = 220;
