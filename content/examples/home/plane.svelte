<script lang="ts">
  import { map, merge, skip, startWith, Subject, takeUntil } from 'rxjs';
  import { arcLength, steeringTarget, type Clock, type Point } from 'wayline';
  import { Dart, Dot, every, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const from = { x: 110, y: 190, heading: Math.PI };
  const patrol = [
    { x: 350, y: 90 },
    { x: 130, y: 150 },
    { x: 340, y: 170 },
    { x: 140, y: 90 },
  ];

  // It patrols until the first press.
  const presses = new Subject<Point>();
  const orders = every(2800, clock).pipe(
    skip(1),
    startWith(0),
    map((leg) => patrol[leg % 4]),
  );
  const targets = merge(orders.pipe(takeUntil(presses)), presses);

  // #region pipe
  const plan = steeringTarget(targets, { from, turnRadius: 45 });
  const plane = plan.pipe(arcLength({ speed: 180, clock }));
  // #endregion
</script>

<Stage
  label="A plane that flies to where you press"
  width={480}
  height={240}
  onpress={(point) => presses.next(point)}
>
  <Line path={$plan} colour="violet" dashed />
  <Dot at={$targets} radius={10} colour="violet" hollow />
  <Dot at={$targets} radius={3} colour="violet" />
  <Dart pose={$plane} colour="violet" size={32} />
</Stage>
