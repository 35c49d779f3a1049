import type { Group, ReferencePage } from '../../src/site/reference/types.js';
import { readApi } from './api.js';
import { drawDiagram } from './diagram.js';
import { findExample } from './examples.js';
import { group, isOperator, isSource } from './groups.js';
import { inlineHtml } from './markup.js';
import { PageWriter } from './page.js';
import { findHosts } from './places.js';
import type { Sources } from './program.js';

export interface Reference {
  groups: Group[];
  /** The page of this name, if there is one. Throws if it lacks its example or its diagram. */
  page(name: string): Promise<ReferencePage | undefined>;
}

/** The reference of the library whose files are given. Throws if anything is undocumented. */
export function buildReference(sources: Sources): Reference {
  const api = readApi(sources);
  const hosts = findHosts(api);
  const subjects = [...new Set(hosts.values())];

  return {
    groups: group(subjects, ({ doc }) => inlineHtml(doc.summary)),
    async page(name) {
      const subject = subjects.find((one) => one.name === name);
      if (!subject) return;
      return {
        ...(await new PageWriter(api, hosts, subject).write()),
        example: isSource(subject) || isOperator(subject) ? findExample(name) : undefined,
        diagram: isOperator(subject) ? await drawDiagram(name) : undefined,
      };
    },
  };
}
