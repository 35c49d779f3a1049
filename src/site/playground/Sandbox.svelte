<!-- @component One run of a compiled example, in a frame that can reach nothing. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { readOutput, type Output } from './output.js';
  import type { Command, Failure, Report } from './protocol.js';
  import { SANDBOX } from './sandbox.js';

  interface Props {
    /** The frame's own script, and then the example's. */
    runtime: string;
    script: string;
    /** Whether it is waiting, unseen, to take the place of the run before. */
    waiting: boolean;
    /** Called once it has drawn or failed, and perhaps again. */
    onsettle: () => void;
    onfail: (failure: Failure) => void;
    onoutput: (output: Output) => void;
  }
  const { runtime, script, waiting, onsettle, onfail, onoutput }: Props = $props();

  const TALLEST = 2000;
  const LONGEST_MESSAGE = 2000;
  const LONGEST_STACK = 50_000;

  let frame: HTMLIFrameElement;
  let port = $state.raw<MessagePort>();
  let height = $state(0);
  let chosen = $state(document.documentElement.dataset.theme);
  const dark = new MediaQuery('prefers-color-scheme: dark');
  const theme = $derived(chosen ?? (dark.current ? 'dark' : 'light'));

  const send = (command: Command): void => port?.postMessage(command);

  const readFailure = ({ message, stack, isShown }: Failure): Failure => ({
    message: String(message).slice(0, LONGEST_MESSAGE),
    stack: String(stack).slice(0, LONGEST_STACK),
    isShown: isShown === true,
  });

  function connect({ source, ports }: MessageEvent): void {
    if (port || !frame.contentWindow?.length || source !== frame.contentWindow[0]) return;
    port = ports[0];
    port.onmessage = ({ data }: MessageEvent<Report | null>) => {
      if (typeof data?.height === 'number') height = Math.min(data.height, TALLEST);
      if (data?.failure) onfail(readFailure(data.failure));
      const output = readOutput(data?.output);
      if (output) onoutput(output);
      onsettle();
    };
    send({ theme });
    send({ script: runtime, type: '' });
    send({ script, type: 'module' });
  }

  $effect(() => send({ theme }));

  onMount(() => {
    const root = document.documentElement;
    const observer = new MutationObserver(() => (chosen = root.dataset.theme));
    observer.observe(root, { attributeFilter: ['data-theme'] });
    return () => {
      observer.disconnect();
      port?.close();
    };
  });
</script>

<svelte:window onmessage={connect} />

<iframe
  title="Result"
  sandbox="allow-scripts"
  srcdoc={SANDBOX}
  inert={waiting}
  style:height="{height}px"
  bind:this={frame}
></iframe>

<style>
  iframe {
    display: block;
    width: 100%;
    border: 0;
  }

  [inert] {
    position: absolute;
    top: 0;
    opacity: 0;
  }
</style>
