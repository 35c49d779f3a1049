<script lang="ts">
  import { of } from 'rxjs';
  import { atTime, catmullRom, waypointAt } from 'wayline';
  import { scrollProgress } from 'wayline/dom';
  import { toStream } from 'wayline/svelte';
  import { Line, Stage } from '$stage';

  // Each time is the share of the scrolling at which the boat is there.
  const voyage = catmullRom([
    { x: 105, y: 95, time: 0, data: ['Saltmouth', 'Scroll to cast off.'] },
    { x: 265, y: 62, time: 0.25, data: ['Gull Rock', 'Keep the light to starboard.'] },
    { x: 355, y: 150, time: 0.5, data: ['The Narrows', 'Wait for slack water.'] },
    { x: 185, y: 205, time: 0.75, data: ['Pine Island', 'Take on fresh water.'] },
    { x: 300, y: 300, time: 1, data: ['Farhaven', 'Make fast. You have arrived.'] },
  ]);
  const stops = voyage.waypoints;

  let pane = $state<HTMLElement>();
  const scrolled = scrollProgress(toStream(() => pane));
  const boat = of(voyage).pipe(atTime(scrolled, { wheelbase: 24 }));
  const reached = $derived(waypointAt(voyage, $boat.distance)?.index ?? 0);

  // prettier-ignore
  const coasts = ([
    [[-40, -30], [150, -25], [110, 35], [66, 62], [64, 115], [30, 165], [-40, 190]],
    [[240, 105], [272, 95], [298, 118], [278, 142], [245, 135]],
    [[400, 40], [480, -30], [690, -20], [680, 215], [540, 185], [455, 205], [398, 160], [412, 100]],
    [[70, 225], [115, 196], [146, 222], [142, 268], [92, 285], [58, 262]],
    [[215, 385], [262, 338], [335, 328], [385, 285], [470, 300], [560, 280], [690, 320], [640, 410]],
  ] as const).map((points) => catmullRom(points, { closed: true }).toSvg()).join('');
  // prettier-ignore
  const pines = [[92, 240], [116, 228], [112, 260], [20, 40], [42, 26], [445, 70], [470, 52], [450, 160], [590, 40], [612, 62], [430, 330]];
  // prettier-ignore
  const houses = [[40, 92], [24, 118], [46, 122], [318, 350], [342, 346], [368, 326]];
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section bind:this={pane} aria-label="The voyage, a chapter at a time" tabindex="0">
  <div class="chart">
    <Stage label="A boat sailing between islands as the story scrolls" height={360}>
      <rect width="640" height="360" class="sea" />
      <path d={coasts} class="shallows" />
      <path d={coasts} class="land" />
      {#each pines as [x, y], i (i)}
        <path d="M{x} {y - 16}l6 9h-3l5 9h-16l5-9h-3z" fill="#2f7a55" />
      {/each}
      {#each houses as [x, y], i (i)}
        <path d="M{x - 6} {y}v-8h12v8z" fill="#fbf6e9" />
        <path d="M{x - 8} {y - 8}l8-7 8 7z" fill="#cf5440" />
      {/each}
      <g transform="translate(268 126)">
        <path d="M-6 0-4-24h8L6 0z" fill="#fbf6e9" />
        <path
          d="M-5.5-6-5-12H5l.5 6zM-4.5-18-4-24h8l.5 6zM-5-29 0-34 5-29z"
          fill="#cf5440"
        />
        <path d="M-3-29h6v5h-6z" fill="#ffcb3d" />
      </g>

      <Line path={voyage} colour="ink" width={1.2} dashed opacity={0.5} />
      <Line path={voyage.slice(0, $boat.distance)} colour="red" width={3} />
      {#each stops as { x, y, index } (index)}
        <circle
          cx={x}
          cy={y}
          r="5"
          fill={index <= reached ? 'var(--red)' : 'var(--surface)'}
          stroke="var(--red)"
          stroke-width="2"
        />
      {/each}
      <g
        data-boat
        transform="translate({$boat.x} {$boat.y}) rotate({($boat.heading * 180) /
          Math.PI})"
      >
        <path
          d="M24 0Q8-13-18-7V7Q8 13 24 0"
          fill="#c98f55"
          stroke="#5c3a1e"
          stroke-width="2"
        />
        <path d="M-14-4h8v8h-8z" fill="#5c3a1e" />
        <path
          d="M1-17Q19 0 1 17 5 0 1-17M-9-13Q5 0-9 13-6 0-9-13"
          fill="#fff"
          stroke="#5c3a1e"
          stroke-width="0.8"
        />
      </g>
    </Stage>
  </div>

  {#each stops as { data, index } (index)}
    <div class="chapter"><p><b>{data?.[0]}</b> {data?.[1]}</p></div>
  {/each}
</section>

<style>
  section {
    container-type: inline-size;
    aspect-ratio: 16 / 9;
    overflow-y: scroll;
    outline-offset: -2px;
  }

  .chart {
    position: sticky;
    top: 0;
    height: 0;
  }

  .chapter {
    position: relative;
    display: grid;
    place-items: center end;
    height: 100%;
    padding-right: 3%;
  }

  p {
    width: 31%;
    margin: 0;
    padding: 0.7em 0.9em;
    border-radius: 0.6em;
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: clamp(0.7rem, 2.3cqw, 1rem);
    line-height: 1.35;
  }

  b {
    display: block;
  }

  .sea {
    fill: light-dark(#bfe0ea, #10303f);
  }

  .shallows {
    stroke: light-dark(#d6eef0, #17434f);
    stroke-width: 26;
  }

  .land {
    fill: light-dark(#b4d38f, #3f6140);
    stroke: light-dark(#f4e6b9, #8b8459);
    stroke-width: 7;
  }
</style>
