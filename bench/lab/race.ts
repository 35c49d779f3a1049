import type { Column, RowResult } from '../results.js';
import { figureOf } from '../statistics.js';
import type { Lab, Row, Suite } from '../suite.js';

/** One figure of one version, and its trials so far. */
interface Job {
  row: Row;
  column: Column;
  lab: Lab;
  values: number[];
}

/**
 * Measures a suite's rows, and Wayline's rows on the `other` version too. The rounds run forward
 * and backward in turn, so that a slow spell on the machine falls on everyone alike.
 */
export async function race(
  { rows, columns }: Suite,
  rounds: number,
  lab: Lab,
  other?: Lab,
): Promise<RowResult[]> {
  const jobs = new Set<Job>();
  for (const column of columns) {
    for (const row of rows.filter(({ trials }) => column.key in trials)) {
      jobs.add({ row, column, lab, values: [] });
      if (other && row.ours) jobs.add({ row, column, lab: other, values: [] });
    }
  }

  for (let round = 0; round < rounds; round++) {
    const due = [...jobs].filter(({ column }) => round === 0 || !column.once);
    if (round % 2 === 1) due.reverse();
    for (const job of due) {
      try {
        job.values.push(await measure(job));
      } catch (error) {
        // The other commit may be older than what the row measures.
        if (job.lab === lab) throw error;
        console.warn(`The other commit cannot run "${job.row.name}": ${reasonFor(error)}`);
        jobs.delete(job);
      }
    }
  }

  const figuresOf = (row: Row, version: Lab): RowResult['figures'] =>
    Object.fromEntries(
      [...jobs]
        .filter((job) => job.row === row && job.lab === version)
        .map(({ column, values }) => [column.key, figureOf(values)]),
    );
  return rows.map((row) => ({
    name: row.name,
    group: row.group,
    ours: row.ours,
    figures: figuresOf(row, lab),
    before: other && row.ours ? figuresOf(row, other) : undefined,
  }));
}

async function measure({ row, column, lab }: Job): Promise<number> {
  const value = await row.trials[column.key](lab);
  if (!Number.isFinite(value)) throw new Error(`${row.name}, ${column.title}, came to ${value}.`);
  return value;
}

/** The line of an error that says most. A failed process or build puts its cause last. */
function reasonFor(error: unknown): string {
  const lines = String(error).split('\n');
  const causes = lines.filter((line) => /error\b.*: /i.test(line) && line.length < 400);
  return causes.at(-1) ?? lines[0];
}
