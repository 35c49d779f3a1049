// What the reference's pages show. A field named `html`, `type` or `fallback` holds HTML.

export interface Group {
  title: string;
  description: string;
  /** The entry points that export all of it. */
  entries: string[];
  items: { name: string; kind: 'function' | 'class' | 'type'; html: string }[];
}

export interface Row {
  name: string;
  type: string;
  /** The word beside its name. */
  mark?: 'required' | 'optional';
  html: string;
  /** Its default. */
  fallback?: string;
}

/** A stretch of a page: a heading, some HTML and a table, each if it has one. */
export interface Section {
  heading?: { id: string; text: string; level: number };
  html?: string;
  table?: { label: string; rows: Row[] };
}

export interface Marble {
  /** The column that it stands in. */
  time: number;
  kind: 'value' | 'complete' | 'error';
  /** A value's label, a line at a time. */
  lines: string[];
}

export interface MarbleLane {
  name: string;
  /** What the labels show of each value. */
  shows: string;
  marbles: Marble[];
}

export interface Diagram {
  /** The inputs, and then the output. */
  lanes: MarbleLane[];
  /** The call between them, as a code block. */
  html: string;
  caption: string;
}

export interface ReferencePage {
  title: string;
  description: string;
  /** The import line and the description. */
  html: string;
  /** The name of its live example. */
  example?: string;
  diagram?: Diagram;
  sections: Section[];
}
