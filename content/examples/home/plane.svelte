<script lang="ts">
  import { BehaviorSubject } from 'rxjs';
  import { arcLength, steeringTarget, type Clock } from 'wayline';
  import { Dart, Dot, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const from = { x: 110, y: 190, heading: Math.PI };
  const clicks = new BehaviorSubject({ x: 400, y: 150 });

  // #region pipe
  const plan = steeringTarget(clicks, { from, turnRadius: 60 });
  const plane = plan.pipe(arcLength({ speed: 140, clock }));
  // #endregion
</script>

<Stage
  label="A plane that flies to where you press"
  width={480}
  height={240}
  onpress={(point) => clicks.next(point)}
>
  <Line path={$plan} colour="violet" dashed />
  <Dot at={$clicks} radius={10} colour="violet" hollow />
  <Dot at={$clicks} radius={3} colour="violet" />
  <Dart pose={$plane} colour="violet" size={32} />
</Stage>
