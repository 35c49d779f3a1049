<script>
  import { motion } from 'wayline/svelte';
  import { drive, show } from '../../drive.js';

  const car = drive();
</script>

<output>{show($car)}</output>
<div {@attach motion(car)}></div>
