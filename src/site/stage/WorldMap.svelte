<!-- @component A stage that shows the world around some places. Its children get the projection. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import type { Pose } from 'wayline';
  import { loadLand, mercator } from './land.js';
  import Stage from './Stage.svelte';

  type Place = { lng: number; lat: number; heading?: number } | readonly [number, number];

  interface Props {
    label: string;
    /** The `[lng, lat]` of all that must be in view. */
    around: readonly (readonly [number, number])[];
    children: Snippet<[project: (place: Place) => Pose]>;
  }
  const { label, around, children: draw }: Props = $props();

  const [WIDTH, HEIGHT] = [640, 320];
  /** The share of the stage that the places may fill, which leaves room for their labels. */
  const FILL = 0.74;
  /** In degrees. Closer in than this, the coarse coastlines would only mislead. */
  const NARROWEST_WITH_LAND = 8;
  const NARROWEST = 1e-4;

  let land = $state<string>();
  onMount(async () => {
    land = await loadLand();
  });

  const view = $derived.by(() => {
    const points = around.map(([lng, lat]) => mercator(lng, lat));
    const across = extent(points.map(({ x }) => x));
    const down = extent(points.map(({ y }) => y));
    const scale = FILL * Math.min(WIDTH / across.size, HEIGHT / down.size);
    return { scale, x: across.middle, y: down.middle };
  });
  const showsLand = $derived(WIDTH / view.scale > NARROWEST_WITH_LAND);
  const worlds = $derived([-1, 0, 1].map((turn) => 360 * (turn + Math.round(view.x / 360))));

  function extent(values: number[]): { middle: number; size: number } {
    const least = values.reduce((a, b) => Math.min(a, b));
    const most = values.reduce((a, b) => Math.max(a, b));
    return { middle: (least + most) / 2, size: Math.max(most - least, NARROWEST) };
  }

  function project(place: Place): Pose {
    const { lng, lat, heading = 0 } = 'lng' in place ? place : { lng: place[0], lat: place[1] };
    const { x, y } = mercator(lng, lat);
    return {
      x: WIDTH / 2 + (x - view.x) * view.scale,
      y: HEIGHT / 2 + (y - view.y) * view.scale,
      heading,
    };
  }
</script>

<Stage {label} width={WIDTH} height={HEIGHT}>
  {#if showsLand}
    <rect width={WIDTH} height={HEIGHT} />
    {#each land ? worlds : [] as lng (lng)}
      {@const { x, y } = project([lng, 0])}
      <path data-land d={land} transform="translate({x} {y}) scale({view.scale})" />
    {/each}
  {/if}
  {@render draw(project)}
</Stage>

<style>
  rect {
    fill: light-dark(#e0edf4, #0f1c24);
  }

  path {
    fill: light-dark(#f6f8ee, #22302b);
    fill-rule: evenodd;
    stroke: var(--line-strong);
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
</style>
