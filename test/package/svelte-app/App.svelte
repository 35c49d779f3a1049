<script>
  import { arcLength, polyline, svgPath } from 'wayline';
  import { fromStream, motion, toStream } from 'wayline/svelte';
  import { manualClock } from 'wayline/testing';
  import { map } from 'rxjs';

  class Corner {
    x = $state(0);
    y = $state(0);
  }

  const clock = manualClock();
  let speed = $state(10);
  const pose = svgPath('M0 0h1000').pipe(arcLength({ speed: toStream(() => speed), clock }));
  const latest = fromStream(pose);

  const corners = [new Corner(), new Corner()];
  const length = toStream(() => corners).pipe(
    map((points) => polyline(points.map(({ x, y }) => [x, y])).length),
  );
</script>

<button onclick={() => clock.tick(1000)}>Tick</button>
<button onclick={() => (speed *= 2)}>Faster</button>
<button onclick={() => (corners[1].x += 7)}>Longer</button>

<output>{Math.round($pose.x)} {Math.round(latest.current.x)} {Math.round($length)}</output>
<div id="mover" style="position: absolute; left: 0; top: 0" {@attach motion(pose)}></div>
