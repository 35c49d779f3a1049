<script lang="ts">
  import { map } from 'rxjs';
  import { followFixes, type Clock } from 'wayline';
  import { Dart, Dot, every, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const fix = every(400, clock).pipe(
    map((count) => ({
      x: 320 + 240 * Math.sin(count / 4),
      y: 120 + 80 * Math.sin(count / 2),
      time: count * 400,
    })),
  );
  const marker = fix.pipe(followFixes({ delay: 900, clock }));
</script>

<Stage label="A dart gliding after a ring that leaps from fix to fix" height={240}>
  <Dot at={$fix ?? [320, 120]} radius={9} colour="violet" hollow />
  {#if $marker}<Dart pose={$marker} />{/if}
</Stage>
