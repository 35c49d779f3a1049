<script lang="ts">
  import forkPipe from 'virtual:code/content/examples/home/fork.svelte@pipe';
  import planePipe from 'virtual:code/content/examples/home/plane.svelte@pipe';
  import snakePipe from 'virtual:code/content/examples/home/snake.svelte@pipe';
  import splinePipe from 'virtual:code/content/examples/home/spline.svelte@pipe';
  import fork from 'virtual:example/home/fork';
  import plane from 'virtual:example/home/plane';
  import snake from 'virtual:example/home/snake';
  import spline from 'virtual:example/home/spline';
  import Section from './Section.svelte';
  import Showcase from './Showcase.svelte';

  const sources = [
    {
      title: 'Splines',
      text: 'A smooth curve through your points. Drag one.',
      example: spline,
      pipe: splinePipe,
    },
    {
      title: 'Boards',
      text: 'Routes through a graph with forks. Press to switch the fork.',
      example: fork,
      pipe: forkPipe,
    },
    {
      title: 'Trails',
      text: 'Followers on the very line that the head took. Lead it about.',
      example: snake,
      pipe: snakePipe,
    },
    {
      title: 'Steering',
      text: 'The curve that a unit can really fly. Press to set a target.',
      example: plane,
      pipe: planePipe,
    },
  ];
</script>

<Section
  id="sources"
  title="Four ways to say where"
  lead="A source says where to go, operators say how, and your subscriber draws. RxJS’s own operators fit in between."
>
  {#each sources as { title, text, example, pipe } (title)}
    <Showcase {title} slug={title.toLowerCase()} {example} excerpt={pipe}>{text}</Showcase>
  {/each}
</Section>
