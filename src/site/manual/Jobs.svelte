<!-- @component Leads from a job to the source and the operators that do it. -->
<script lang="ts">
  import { href } from '../links.js';

  type Job = [job: string, page: string, source: string, ...operators: string[]];

  const jobs: Job[] = [
    ['Move along a curve through points', 'splines/', 'splinePath', 'arcLength'],
    ['Move an element along an SVG path', 'dom/', 'elementPath', 'arcLength', 'moveElement'],
    ['Use a path from a drawing', 'importing-files/', 'readSvg', 'arcLength'],
    ['Choose a sprite frame', 'facing/', 'splinePath', 'arcLength', 'facing'],
    ['Act at each waypoint', 'playback/#waypoints', 'splinePath', 'arcLength', 'waypointsPassed'],
    ['Brake for bends and wait at stops', 'pace/', 'splinePath', 'cruise'],
    ['Follow the scroll bar', 'scroll-journey/', 'svgPath', 'scrub', 'scrollProgress'],
    ['Name the present chapter or stop', 'scroll-journey/#take-it-further', 'waypointAt'],
    ['Stagger, pause and rewind a scene', 'stagger/', 'stagger', 'playhead', 'during', 'drawPath'],
    ['Play a board game', 'boards/', 'walkBoard', 'boardRoute', 'arcLength'],
    ['Pull a train or a snake', 'trails/', 'headTrail', 'followAtDistance'],
    ['Plan a turn, then fly it', 'steering/', 'steeringTarget', 'arcLength'],
    ['Chase a moving target', 'steering/#chase-in-real-time', 'pointerPosition', 'steer'],
    ['Move thousands, or queue them', 'crowds/', 'catmullRom', 'crowd'],
    ['Replay a GPS track', 'maps/#replay-a-track', 'readTracks', 'geoLine', 'atTime', 'playhead'],
    ['Smooth live positions', 'maps/#follow-live-fixes', 'followGps', 'followFixes'],
    ['Fly a camera through a scene', 'space/', 'splinePath3', 'arcLength', 'asCamera'],
    ['Test a motion', 'testing/', 'motionScheduler', 'marbleClock', 'record'],
  ];
</script>

<div class="table">
  <table>
    <thead>
      <tr><th>I want to…</th><th>With</th></tr>
    </thead>
    <tbody>
      {#each jobs as [job, page, ...names] (job)}
        <tr>
          <td><a href={href(`/docs/${page}`)}>{job}</a></td>
          <td>
            {#each names as name (name)}
              <a href={href(`/reference/${name}/`)}><code>{name}</code></a>
            {/each}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  td:last-child a {
    display: inline-block;
    margin: 0.1rem 0.4rem 0.1rem 0;
  }
</style>
