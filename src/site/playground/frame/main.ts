// Runs inside the sandbox, before the reader's code.
import { mount } from 'svelte';
import Frame from '../../example/Frame.svelte';
import type { ExampleComponent } from '../../example/types.js';
import styles from '../../styles/index.css?inline';
import { HOST } from '../protocol.js';
import type { Report } from '../protocol.js';
import { asText } from './as-text.js';
import { checkLoop } from './check-loop.js';
import { take } from './modules.js';
import { watchConsole } from './watch-console.js';
import { watchTimers } from './watch-timers.js';

/** The channel to the page, which the script in sandbox.ts opens. */
declare const port: MessagePort;

const report = (message: Report): void => port.postMessage(message);

const sheet = document.createElement('style');
sheet.textContent = `${styles} body { padding: var(--space-4) } .frame { box-shadow: none !important }`;
document.head.append(sheet);

function fail(error: unknown, { isShown = false, place = '' } = {}): void {
  const stack = `${(error as Error | undefined)?.stack ?? ''}\n${place}`;
  const message = error instanceof Error ? String(error) : asText([error]);
  report({ failure: { message, stack, isShown } });
}

// The reader's own call may lie under many of RxJS's.
Object.assign(Error, { stackTraceLimit: 200 });
watchConsole((output) => report({ output }));
// Only WebKit needs it. Elsewhere, catching a thrown value would lose the line that threw it.
if (navigator.vendor.startsWith('Apple')) watchTimers(fail);

// A `Frame` shows the errors that it can catch, and cancels their events.
addEventListener('error', (event) =>
  setTimeout(() => {
    const place = `:${event.lineno}:${event.colno}`;
    if (!event.defaultPrevented) fail(event.error ?? event.message, { place });
  }),
);
addEventListener('unhandledrejection', ({ reason }) => fail(reason));
addEventListener('securitypolicyviolation', ({ blockedURI, lineNumber, columnNumber }) => {
  const message = `The sandbox blocked “${blockedURI}”: code here cannot load anything.`;
  fail(message, { place: `:${lineNumber}:${columnNumber}` });
});

function show(component: ExampleComponent): void {
  const onfail = (error: unknown): void => fail(error, { isShown: true });
  mount(Frame, { target: document.body, props: { name: 'playground', component, onfail } });
  // A frame that is out of sight is not drawn, and its observers are not called.
  const measure = (): void => report({ height: document.body.offsetHeight });
  measure();
  new ResizeObserver(measure).observe(document.body);
}

Object.assign(window, { [HOST]: { take, checkLoop, show } });
