import { parseSvgPath } from 'wayline';

parseSvgPath('M0 0h5000').sample({ spacing: 0.001 });
