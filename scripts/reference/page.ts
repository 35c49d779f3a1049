import type { ReferencePage, Row, Section } from '../../src/site/reference/types.js';
import { codeBlock } from '../site/highlight.js';
import { blockHtml, inlineHtml, linkTypes, typeHtml } from './markup.js';
import type { Linker } from './markup.js';
import { isOptions, typesIn } from './model.js';
import type { Api, Doc, Export, Member, Signature } from './model.js';
import { linkTo } from './places.js';
import type { Hosts } from './places.js';

const heading = (text: string, level = 2, id = text.toLowerCase()): Section['heading'] => ({
  id: id.replaceAll(' ', '-'),
  text,
  level,
});

const uniqueBy = <T>(items: T[], key: (item: T) => string): T[] =>
  items.filter((item, i) => items.findIndex((other) => key(other) === key(item)) === i);

/** Lays out the page of one export. */
export class PageWriter {
  /** The type that the page's table of options shows. */
  readonly #options: Export | undefined;
  readonly #guests: Export[];

  constructor(
    private readonly api: Api,
    private readonly hosts: Hosts,
    private readonly subject: Export,
  ) {
    const parameters = subject.signatures.flatMap(({ parameters }) => parameters);
    this.#options = parameters.flatMap(({ type }) => typesIn(api, type)).find(isOptions);
    this.#guests = [...api.values()].filter(
      (one) => one !== subject && hosts.get(one.name) === subject,
    );
  }

  async write(): Promise<ReferencePage> {
    const { name, doc, kind } = this.subject;
    const body = kind === 'function' ? await this.#functionSections() : await this.#typeSections();
    return {
      title: name,
      description: doc.summary.replaceAll('`', ''),
      html: (await codeBlock(this.#importLine(), 'ts')) + (await this.#prose(doc.body)),
      sections: [...body, ...(await this.#guestSections()), ...this.#usedBy()],
    };
  }

  #importLine(): string {
    const { name, kind, entries } = this.subject;
    const [first, ...others] = entries.map((entry) => `'${entry}'`);
    const line = `import ${kind === 'type' ? 'type ' : ''}{ ${name} } from ${first};`;
    return others.length ? `${line} // or ${others.join(', ')}` : line;
  }

  async #functionSections(): Promise<Section[]> {
    const { signatures } = this.subject;
    const overloads = signatures.map(async ({ code, doc }, i) => ({
      html: (i ? await this.#describe(doc) : '') + (await this.#declaration(code)),
    }));
    const parameters = uniqueBy(
      signatures.flatMap(({ parameters }) => parameters),
      ({ name }) => name,
    ).flatMap((parameter) => this.#explain(parameter));

    return [
      { heading: heading(signatures.length > 1 ? 'Signatures' : 'Signature') },
      ...(await Promise.all(overloads)),
      ...(await this.#table('Parameter', parameters)),
      ...(await this.#examples(signatures.flatMap(({ doc }) => doc.examples))),
      ...(await this.#table('Option', this.#options?.members ?? [], heading('Options'))),
      ...(await this.#result(signatures[0])),
    ];
  }

  /** A parameter with no note of its own is explained by its type's summary, or left out. */
  #explain(parameter: Member): Member[] {
    if (parameter.text) return [parameter];
    const type = typesIn(this.api, parameter.type).findLast(({ name }) => name !== 'LiveInput');
    return type && type !== this.#options ? [{ ...parameter, text: type.doc.summary }] : [];
  }

  async #result({ output, emits }: Signature): Promise<Section[]> {
    const type = typesIn(this.api, output).find(({ members }) => members.length);
    if (!type) return [];
    const methods = type.members.filter(({ method }) => method);
    const links = methods.map(({ name }) => `[\`${name}\`](${this.#methodLink(type, name)})`);
    const { name, doc } = type;
    const isPlain = output.replace(/<.*>$/, '') === name;
    const opening = isPlain ? `\`${name}\`:` : `\`${output}\`, where \`${name}\` is`;
    const text = `${opening} ${doc.summary[0].toLowerCase()}${doc.summary.slice(1)}`;
    const more = links.length ? ` Its methods: ${links.join(', ')}.` : '';
    return [
      {
        heading: heading(emits ? 'Emits' : 'Returns'),
        html: await this.#prose(text + more),
      },
      ...(await this.#fields(type)),
    ];
  }

  #methodLink(type: Export, method: string): string {
    const address = linkTo(this.hosts, type.name);
    return address.includes('#') ? address : `${address}#${method}`;
  }

  async #typeSections(): Promise<Section[]> {
    const { code, members, doc } = this.subject;
    const methods = members
      .filter(({ method }) => method)
      .map(async ({ name, type, text }) => ({
        heading: heading(name, 3, name),
        html: (await this.#declaration(type)) + (await this.#prose(text)),
      }));
    return [
      { heading: heading('Definition'), html: await this.#declaration(code) },
      ...(await this.#fields(this.subject, heading('Fields'))),
      ...(methods.length ? [{ heading: heading('Methods') }] : []),
      ...(await Promise.all(methods)),
      ...(await this.#examples(doc.examples)),
    ];
  }

  async #guestSections(): Promise<Section[]> {
    const isFunction = this.subject.kind === 'function';
    const sections = this.#guests.map(async (guest): Promise<Section[]> => {
      const { name, doc, code, members } = guest;
      const parts = [this.#describe(doc), this.#declaration(code), this.#prose(...doc.examples)];
      return [
        { heading: heading(name, 3, name), html: (await Promise.all(parts)).join('') },
        // A function's options and result have their tables further up.
        ...(isFunction ? [] : await this.#table('Option', members)),
      ];
    });
    if (!sections.length) return [];
    return [{ heading: heading('Types') }, ...(await Promise.all(sections)).flat()];
  }

  #usedBy(): Section[] {
    if (this.subject.kind === 'function') return [];
    const users = [...this.api.values()]
      .filter(({ code }) => typesIn(this.api, code).includes(this.subject))
      .map(({ name }) => this.hosts.get(name)!.name)
      .filter((name) => name !== this.subject.name)
      .sort((a, b) => a.localeCompare(b));
    if (!users.length) return [];
    const list = [...new Set(users)].map((name) => `\`${name}\``).join(', ');
    const html = `<p data-unsearched>${inlineHtml(list, this.#link)}</p>`;
    return [{ heading: heading('Used by'), html }];
  }

  async #examples(examples: string[]): Promise<Section[]> {
    if (!examples.length) return [];
    const title = heading(examples.length > 1 ? 'Examples' : 'Example', 2, 'example');
    return [{ heading: title, html: await this.#prose(...examples) }];
  }

  #fields({ members }: Export, title?: Section['heading']): Promise<Section[]> {
    const fields = members.filter(({ method }) => !method);
    return this.#table('Field', fields, title);
  }

  async #table(label: string, members: Member[], title?: Section['heading']): Promise<Section[]> {
    if (!members.length) return [];
    const rows = await Promise.all(members.map((member) => this.#row(member, label === 'Option')));
    return [{ heading: title, table: { label, rows } }];
  }

  async #row({ name, type, optional, text }: Member, isOption: boolean): Promise<Row> {
    const DEFAULT = /\s*\bDefault:\s(.*?)\.?(?=\n\n|$)/s;
    const fallback = DEFAULT.exec(text)?.[1];
    const spelt = type.replace(/^\w+$/, (name) => this.api.get(name)?.choices ?? name);
    return {
      name,
      type: typeHtml(spelt.length < 60 ? spelt : type, this.#link),
      // Whichever is the exception is marked.
      mark: isOption ? (optional ? undefined : 'required') : optional ? 'optional' : undefined,
      html: await this.#prose(text.replace(DEFAULT, '').replace(/\n\n(?![-`])/g, ' ')),
      fallback: fallback && inlineHtml(fallback, this.#linkInProse),
    };
  }

  #describe({ summary, body }: Doc): Promise<string> {
    return this.#prose(`${summary} ${body}`);
  }

  #prose(...texts: string[]): Promise<string> {
    return blockHtml(texts.join('\n\n'), this.#linkInProse);
  }

  async #declaration(code: string): Promise<string> {
    const html = await codeBlock(code, 'ts');
    const declared = /^(?:type|interface) (\w+)/.exec(code)?.[1];
    const linked = linkTypes(html, (name) => (name === declared ? undefined : this.#link(name)));
    return `<div class="declaration">${linked}</div>`;
  }

  #link: Linker = (name) => {
    if (name === this.#options?.name) return '#options';
    return this.api.has(name) && name !== this.subject.name ? linkTo(this.hosts, name) : undefined;
  };

  /** In prose, `offset` or `walk` may mean a field or a parameter, not the function. */
  #linkInProse: Linker = (name) => {
    const { subject } = this;
    const nearby = [
      ...[subject, ...typesIn(this.api, subject.code)].flatMap(({ members }) => members),
      ...subject.signatures.flatMap(({ parameters }) => parameters),
    ];
    return nearby.some((member) => member.name === name) ? undefined : this.#link(name);
  };
}
