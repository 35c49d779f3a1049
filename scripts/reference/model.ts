// The library's public surface as plain data. Text is Markdown; types are as the source has them.

export interface Doc {
  /** The first sentence. Empty if there is no comment. */
  summary: string;
  /** The rest of the description. */
  body: string;
  examples: string[];
}

/** A field, a method or a parameter. */
export interface Member {
  name: string;
  /** Of a method, its whole signature. */
  type: string;
  optional: boolean;
  method: boolean;
  text: string;
}

export interface Signature {
  code: string;
  doc: Doc;
  parameters: Member[];
  /** The type of what it returns or, if that is a stream or an operator, of what that emits. */
  output: string;
  emits: boolean;
}

export interface Export {
  name: string;
  kind: 'function' | 'class' | 'type';
  /** The entry points that export it. */
  entries: string[];
  /** Where it is declared, from src/lib. */
  file: string;
  doc: Doc;
  /** Its declaration, without comments or bodies. */
  code: string;
  /** A function's overloads. */
  signatures: Signature[];
  /** Inherited members and those of each side of a union included. */
  members: Member[];
  /** Of a union of strings, that union. */
  choices?: string;
}

export type Api = Map<string, Export>;

/** The exported types that some code names, in order. */
export function typesIn(api: Api, code: string): Export[] {
  return [...new Set(code.match(/\b[A-Z]\w*/g))].flatMap((name) => api.get(name) ?? []);
}

export const isOptions = ({ name }: Pick<Export, 'name'>): boolean => name.endsWith('Options');
