import type { Component } from 'svelte';
import type { Clock } from 'wayline';

export type ExampleComponent = Component<{ clock?: Clock }>;

/** One file in content/examples, both as it runs and as it is shown. */
export interface LiveExample {
  name: string;
  component: ExampleComponent;
  /** Its source, as a highlighted code block. */
  html: string;
}
