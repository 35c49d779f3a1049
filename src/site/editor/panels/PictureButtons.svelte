<!-- @component Loads or removes an image, and says why if it cannot. -->
<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import FileButton from '../controls/FileButton.svelte';
  import Note from '../controls/Note.svelte';
  import Row from '../controls/Row.svelte';
  import { pictureOf } from '../files/browser-files.js';
  import { messageOf } from '../files/text.js';
  import type { Picture } from '../model/types.js';

  interface Props {
    label: string;
    picture: Picture | undefined;
    onchange: (picture: Picture | undefined) => void;
  }
  const { label, picture, onchange }: Props = $props();
  let trouble = $state('');

  function onpick([file]: File[]): void {
    trouble = '';
    pictureOf(file).then(onchange, (error) => (trouble = `${file.name}: ${messageOf(error)}`));
  }
</script>

<Row>
  <FileButton accept="image/*" {onpick}>{label}</FileButton>
  {#if picture}<Button onclick={() => onchange(undefined)}>Remove</Button>{/if}
</Row>
{#if trouble}<Note alert>{trouble}</Note>{/if}
{#if picture}<Note>{picture.name}, {picture.width} by {picture.height} pixels</Note>{/if}
