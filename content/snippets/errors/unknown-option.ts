import { arcLength } from 'wayline';

const options = { speed: 120, repeats: 'loop' };
arcLength(options);
