<script lang="ts">
  import { cruiseTime } from 'wayline';
  import Toggle from '../../stage/Toggle.svelte';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { MIN_SIZE, shown } from '../model/numbers.js';
  import { limitsOf, waitAt } from '../model/pace.js';
  import { SPEED_COLOURS } from '../model/speeds.js';
  import type { Settings } from '../model/types.js';
  import { adjusted } from '../model/work.js';

  const LIMITS = [
    { key: 'acceleration', label: 'Acceleration' },
    { key: 'braking', label: 'Braking' },
    { key: 'cornering', label: 'Cornering' },
  ] as const;

  const editor = useEditor();
  const { settled: work, curve } = $derived(editor);
  const { settings } = $derived(work);
  const time = $derived(
    curve?.length && cruiseTime(curve, { speed: settings.speed, ...limitsOf(work), stops: waitAt }),
  );
  const set = (patch: Partial<Settings>): void => editor.commit(adjusted(work, 'settings', patch));
</script>

<Group title="Test car">
  <Row>
    <NumberField
      label="Speed"
      min={MIN_SIZE}
      value={settings.speed}
      onchange={(speed) => set({ speed })}
    />
    <Toggle label="Cruise" bind:checked={() => settings.cruise, (cruise) => set({ cruise })} />
  </Row>
  {#if settings.cruise}
    <Row>
      {#each LIMITS as { key, label } (key)}
        <NumberField
          {label}
          min={MIN_SIZE}
          value={settings[key]}
          onchange={(to) => set({ [key]: to })}
        />
      {/each}
    </Row>
    <div
      class="scale"
      role="img"
      aria-label="The road is violet where the car is slow, and yellow at its top speed"
    >
      0
      <span style:background="linear-gradient(to right, {SPEED_COLOURS.join()})"></span>
      {shown(settings.speed)}
    </div>
    <Note>
      The limits are in units a second². The road shows the speed on
      {editor.subject === 'board'
        ? 'each segment, driven from rest to rest'
        : curve?.closed
          ? 'a flying lap'
          : 'the way'}.
    </Note>
  {:else}
    <Note>
      The speed is in units a second. With Cruise, the car gathers speed and brakes for bends.
    </Note>
  {/if}
  {#if time}<Note>
      From rest to rest, with its waits, it takes <b>{shown(time / 1000)} s</b>.
    </Note>{/if}
</Group>

<style>
  .scale {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    color: var(--muted);
    font-size: 0.78rem;
  }

  span {
    flex: 1;
    height: 0.6rem;
    border-radius: 0.3rem;
  }
</style>
