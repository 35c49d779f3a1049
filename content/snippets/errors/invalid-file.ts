import { readSvg } from 'wayline/formats';

readSvg(`<svg xmlns="http://www.w3.org/2000/svg">
  <path d="M0 0h100">
</svg>`);
