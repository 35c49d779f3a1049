import * as rxjs from 'rxjs';
import * as operators from 'rxjs/operators';
import * as svelte from 'svelte';
import * as animate from 'svelte/animate';
import * as attachments from 'svelte/attachments';
import * as easing from 'svelte/easing';
import * as events from 'svelte/events';
// @ts-expect-error -- Svelte publishes no types for what only its compiler imports.
import * as client from 'svelte/internal/client'; // eslint-disable-line svelte/no-svelte-internal
import * as motion from 'svelte/motion';
import * as reactivity from 'svelte/reactivity';
import * as store from 'svelte/store';
import * as transition from 'svelte/transition';
import * as wayline from 'wayline';
import * as space from 'wayline/3d';
import * as core from 'wayline/core';
import * as dom from 'wayline/dom';
import * as formats from 'wayline/formats';
import * as geo from 'wayline/geo';
import * as waylineSvelte from 'wayline/svelte';
import * as testing from 'wayline/testing';
import * as stage from '$stage';
import * as probe from '../../example/probe.js';
import type { ModuleName } from '../protocol.js';

const modules: Record<ModuleName, Record<string, unknown>> = {
  wayline,
  'wayline/3d': space,
  'wayline/core': core,
  'wayline/dom': dom,
  'wayline/formats': formats,
  'wayline/geo': geo,
  'wayline/svelte': waylineSvelte,
  'wayline/testing': testing,
  $stage: stage,
  $probe: probe,
  rxjs,
  'rxjs/operators': operators,
  svelte,
  'svelte/animate': animate,
  'svelte/attachments': attachments,
  'svelte/easing': easing,
  'svelte/events': events,
  'svelte/internal/client': client,
  'svelte/motion': motion,
  'svelte/reactivity': reactivity,
  'svelte/store': store,
  'svelte/transition': transition,
};

const stageFiles = import.meta.glob<Record<string, unknown>>('../../stage/*.svelte', {
  eager: true,
});

/** Stands in for `import`: one export of a module or, with no name, all of them. */
export function take(module: string, name?: string): unknown {
  const exported = modules[module as ModuleName] ?? stageFiles[module.replace('$site', '../..')];
  if (!exported) throw new SyntaxError(`There is no “${module}”.`);
  if (name === undefined) return exported;
  if (Object.hasOwn(exported, name)) return exported[name];
  const hint = /^[A-Z]/.test(name) ? ' If it is a type, import it with “type”.' : '';
  throw new SyntaxError(`“${module}” has no export named “${name}”.${hint}`);
}
