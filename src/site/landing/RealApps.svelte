<script lang="ts">
  import flight from 'virtual:example/maps/flight';
  import metro from 'virtual:example/recipes/metro';
  import stagger from 'virtual:example/recipes/stagger';
  import coaster from 'virtual:example/space/coaster';
  import Section from './Section.svelte';
  import Showcase from './Showcase.svelte';
</script>

<Section
  id="apps"
  title="No motion logic of your own"
  lead="Any pace runs on any course. Vehicles brake and wait, markers cross the globe, and trains go through loops."
>
  <div>
    <Showcase title="Pace" slug="pace" example={metro}>
      It brakes for bends, calls at stations and obeys a signal.
    </Showcase>
    <Showcase title="Maps" slug="maps" example={flight}>
      True metres on the globe, from a route, a recording or live positions.
    </Showcase>
  </div>
  <div>
    <Showcase title="Space" slug="space" example={coaster}>
      Curves in three dimensions, with an orientation that never flips.
    </Showcase>
    <Showcase title="Time" slug="stagger" example={stagger}>
      One playhead for a whole scene. Drag it, or rewind.
    </Showcase>
  </div>
</Section>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-7);
    align-content: space-between;
  }
</style>
