import { atLeast, type Suite } from '../../suite.js';
import { dragStep } from './drag.js';
import { editorOf } from './site.js';

const POINTS = 5000;
const ROW = 'Dragging a point of a 5,000-point path';

export default {
  title: 'The editor',
  order: 60,
  note: 'The mean of ten mouse moves in Chromium, up to the painting of the last, with the whole path in view and the test car running. A step cannot take less than a frame, which is 16.7 ms.',
  columns: [{ key: 'step', title: 'A step', unit: 'ns' }],
  rows: [
    {
      name: ROW,
      ours: true,
      trials: {
        async step(lab) {
          const url = await editorOf(lab.root);
          return lab.onPage((page) => dragStep(page, url, POINTS));
        },
      },
    },
  ],
  targets: (now, before) => [
    atLeast(`${ROW}: speed-up`, before(ROW, 'step') / now(ROW, 'step'), 8, 12),
  ],
} satisfies Suite;
