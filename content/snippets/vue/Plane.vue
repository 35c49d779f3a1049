<script setup lang="ts">
import { arcLength, svgPath } from 'wayline';
import { toStream, useStream } from './streams.js';

const props = defineProps<{ speed: number }>();

const route = 'M40 100C40-20 360-20 360 100S40 220 40 100Z';
const speed$ = toStream(() => props.speed);
const pose = useStream(
  svgPath(route).pipe(arcLength({ speed: speed$, repeat: 'loop' })),
);
</script>

<template>
  <svg viewBox="0 0 400 200">
    <path :d="route" fill="none" stroke="grey" />
    <path
      d="M12 0-8 8V-8z"
      :transform="`translate(${pose.x} ${pose.y}) rotate(${(pose.heading * 180) / Math.PI})`"
    />
  </svg>
</template>
