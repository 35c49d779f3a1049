import { getContext, setContext } from 'svelte';
import type { Point } from 'wayline';

export interface StageContext {
  readonly width: number;
  readonly height: number;
  /** One CSS pixel, in the stage's units. */
  readonly pixel: number;
  /** Where a pointer is, in the stage's units. */
  locate(event: MouseEvent): Point;
  /** The nearest point that is on the stage. */
  contain(point: Point): Point;
}

const KEY = Symbol('stage');

export const provideStage = (stage: StageContext): StageContext => setContext(KEY, stage);
export const useStage = (): StageContext => getContext(KEY);
