// What a file or folder in suites/ exports by default. The command finds each by itself.
import type { Page } from 'playwright-core';
import type { Column } from './results.js';

/** Runs trials on one version of the project: the working tree, or the commit beside it. */
export interface Lab {
  /** The folder of that version, with its `dist` built and `node_modules` in place. */
  root: string;
  /**
   * Bundles `module` with this version as `wayline`, and calls one of its exports in a new Node
   * process, which inherits no compiled code or garbage. The arguments must be JSON.
   */
  inNode(module: URL, name: string, ...values: unknown[]): Promise<number>;
  /** The same, in a new Chromium process. */
  inChromium(module: URL, name: string, ...values: unknown[]): Promise<number>;
  /** Hands over a blank Chromium page, for any other kind of trial. */
  onPage(trial: (page: Page) => Promise<number>): Promise<number>;
}

/** Measures one figure once, in its column's unit. */
export type Trial = (lab: Lab) => Promise<number>;

export interface Row {
  name: string;
  /** Rows of one group stand together under this heading. */
  group?: string;
  /** It measures Wayline, so `--against` runs it on the other commit too. */
  ours?: boolean;
  /** By the key of the column. A row may leave columns out. */
  trials: Record<string, Trial>;
}

/** A ratio within one run, against what the project holds itself to. It is printed, never saved. */
export interface Target {
  work: string;
  /** NaN if a figure that it needs was not measured, which leaves the target out. */
  measured: number;
  better: 'higher' | 'lower';
  must: number;
  aim: number;
}

/** The median of a row and column, or NaN. Name the group if the row's name is in several. */
export type Read = (row: string, column: string, group?: string) => number;

export interface Suite {
  title: string;
  /** Its place in the run and on the Performance page. */
  order: number;
  /** The method, in a few sentences for that page. Backticks mark code. */
  note: string;
  /** The rows of a group do the same work, so the least figure in each column is marked. */
  rivals?: boolean;
  columns: Column[];
  rows: Row[];
  targets?(now: Read, before: Read): Target[];
}

export function atLeast(work: string, measured: number, must: number, aim: number): Target {
  return { work, measured, better: 'higher', must, aim };
}

export function atMost(work: string, measured: number, must: number, aim: number): Target {
  return { work, measured, better: 'lower', must, aim };
}
