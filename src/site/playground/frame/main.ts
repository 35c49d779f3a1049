// Runs inside the sandbox, before the reader's code.
import { mount } from 'svelte';
import Frame from '../../example/Frame.svelte';
import type { ExampleComponent } from '../../example/types.js';
import styles from '../../styles/index.css?inline';
import { HOST } from '../protocol.js';
import type { Report } from '../protocol.js';
import { checkLoop } from './check-loop.js';
import { take } from './modules.js';

/** The channel to the page, which the script in sandbox.ts opens. */
declare const port: MessagePort;

const report = (message: Report): void => port.postMessage(message);

const sheet = document.createElement('style');
sheet.textContent = `${styles} body { padding: var(--space-4) } .frame { box-shadow: none !important }`;
document.head.append(sheet);

// A `Frame` shows the errors that it can catch, and cancels their events.
addEventListener('error', (event) =>
  setTimeout(
    () => event.defaultPrevented || report({ error: String(event.error ?? event.message) }),
  ),
);
addEventListener('unhandledrejection', ({ reason }) => report({ error: String(reason) }));
addEventListener('securitypolicyviolation', ({ blockedURI }) =>
  report({ error: `The sandbox blocked “${blockedURI}”: code here cannot load anything.` }),
);

function show(component: ExampleComponent): void {
  mount(Frame, { target: document.body, props: { name: 'playground', component } });
  // A frame that is out of sight is not drawn, and its observers are not called.
  const measure = (): void => report({ height: document.body.offsetHeight });
  measure();
  new ResizeObserver(measure).observe(document.body);
}

Object.assign(window, { [HOST]: { take, checkLoop, show } });
