import { parseSvgPath } from 'wayline';

parseSvgPath('M0 0 C40 0 80 40');
