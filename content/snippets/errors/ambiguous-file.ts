import { readPoints } from 'wayline/formats';

readPoints('x\ty\n1,250\t3,500');
