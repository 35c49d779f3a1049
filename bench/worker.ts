// Runs one trial in a Node process of its own, and prints the number.
import { build, error, lookUp } from './trials/curves.js';
import { memory } from './trials/memory.js';

const trials: Record<string, (name: string, size: number) => number> = {
  lookUp,
  build,
  error,
  memory,
};
const [trial, name, size] = process.argv.slice(2);
console.log(trials[trial](name, Number(size)));
