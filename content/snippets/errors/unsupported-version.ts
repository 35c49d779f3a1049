import { readBoard } from 'wayline/formats';

readBoard('{ "version": 99, "branches": [], "segments": [] }');
