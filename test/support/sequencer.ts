import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** These wait for the site to be built, and the first of them is also the longest of all. */
const OPENERS = ['/browser/pages.slow.test.ts', '/browser/site.test.ts'];

/** Starts one file that needs the site, and runs the unit tests while that is built. */
export class BuildFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    const [opener] = OPENERS.flatMap((name) =>
      sorted.filter(({ moduleId }) => moduleId.endsWith(name)),
    );
    const turnOf = (file: TestSpecification): number => {
      if (file === opener) return 0;
      return file.project.name === 'unit' ? 1 : 2;
    };
    return sorted.sort((a, b) => turnOf(a) - turnOf(b));
  }
}
