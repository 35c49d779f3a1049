<script lang="ts">
  import { of } from 'rxjs';
  import { arcLength, type Clock } from 'wayline';
  import { readTiled } from 'wayline/formats';
  import { Dart, Dot, Label, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const { paths } = readTiled(`
    <map orientation="isometric" width="10" height="10" tilewidth="64" tileheight="32">
      <objectgroup name="Patrols">
        <object id="1" name="Guard" x="64" y="64">
          <properties><property name="speed" type="float" value="120"/></properties>
          <polygon points="0,0 192,0 192,96 96,96 96,192 0,192"/>
        </object>
      </objectgroup>
    </map>`);

  const [{ name, points, path, properties }] = paths;
  const speed = Number(properties.speed);
  const guard = of(path).pipe(arcLength({ speed, repeat: 'loop', clock }));
</script>

<Stage label="A guard patrolling a polygon on an isometric map">
  <g transform="matrix(32 16 -32 16 320 0)" stroke="var(--grey)" opacity="0.35">
    {#each { length: 11 }, i}
      <path d="M{i} 0v10M0 {i}h10" vector-effect="non-scaling-stroke" />
    {/each}
  </g>
  <Line {path} colour="blue" width={3} />
  {#each points as at (at)}<Dot {at} radius={4} colour="blue" />{/each}
  <Label at={points[0]} text={name} dy={-18} />
  <Dart pose={$guard} colour="orange" />
</Stage>
