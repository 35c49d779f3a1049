/**
 * Runs inside the page. Tries an example, and lists what is wrong with it: it must draw, hold still
 * while paused, and change with its clock or its controls. Each slider, switch, choice and handle
 * must make a difference to a run that is otherwise the same.
 */
export async function exercise(frame: Element): Promise<string[]> {
  const SETTINGS =
    'input:is([type=range], [type=checkbox], [type=radio]:not(:checked)):enabled, [data-handle]';
  const CHECKPOINTS = [0, 10, 60, 240, 900];

  const all = (selector: string) => [
    ...frame.querySelectorAll<HTMLInputElement>(`:scope > .run :is(${selector})`),
  ];
  const drawn = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const settled = () => new Promise((done) => scheduler.postTask(done));
  const press = async (tool: string) => {
    frame.querySelector<HTMLElement>(`:scope > .bar > [aria-label="${tool}"]`)!.click();
    await settled();
  };
  const key = (element: Element, key: string) =>
    element.dispatchEvent(
      new KeyboardEvent('keydown', { key, shiftKey: true, bubbles: true, cancelable: true }),
    );

  // A control's own face is left out, or every control would seem to work.
  const picture = () => {
    const copy = frame.querySelector(':scope > .run')!.cloneNode(true) as Element;
    copy.querySelectorAll('label, [data-handle], .crosshair').forEach((face) => face.remove());
    return copy.innerHTML + all('canvas').map((canvas) => canvas.toDataURL());
  };

  const change = (setting: HTMLInputElement) => {
    if (setting.type === 'range') {
      const [min, max] = [Number(setting.min), Number(setting.max)];
      const share = (setting.valueAsNumber - min) / (max - min) < 0.5 ? 0.8 : 0.2;
      setting.valueAsNumber = min + share * (max - min);
      setting.dispatchEvent(new Event('input', { bubbles: true }));
    } else if (setting.type) setting.click();
    else ['ArrowDown', 'ArrowLeft'].forEach((arrow) => key(setting, arrow));
  };

  const play = async () => {
    for (const stage of all('[role=application]'))
      ['ArrowUp', 'ArrowLeft', 'Enter'].forEach((name) => key(stage, name));
    await settled();
    all('button:enabled')[0]?.click();
    for (const pane of all('div, section')) pane.scrollTop += pane.scrollHeight / 3;
    await drawn();
  };

  /** What a fresh run shows over some ticks, with one of its settings changed. */
  const runFor = async (ticks: number, setting?: number) => {
    await press('Restart');
    await drawn();
    if (setting !== undefined) change(all(SETTINGS)[setting]);
    await settled();
    const first = picture();
    if (ticks) await play();
    // Two runs that repeat can differ on the way and still end alike.
    let trace = '';
    for (let i = 1; i <= ticks; i++) {
      await press('Step');
      if (i % 50 === 0) trace += picture();
    }
    return {
      moved: trace.replaceAll(first, '') !== '' || picture() !== first,
      trace: trace + picture(),
    };
  };
  const baselines = new Map();
  const baseline = async (ticks: number) => {
    if (!baselines.has(ticks)) baselines.set(ticks, await runFor(ticks));
    return baselines.get(ticks);
  };
  const ever = async (test: (ticks: number) => Promise<boolean>) => {
    for (const ticks of CHECKPOINTS) if (await test(ticks)) return true;
    return false;
  };
  const holdsStill = async () => {
    const before = picture();
    for (let i = 0; i < 3; i++) await drawn();
    return before === picture();
  };
  const movesWithThePage = async () => {
    const before = picture();
    scrollBy(0, scrollY > 100 ? -100 : 100);
    for (let i = 0; i < 3; i++) await drawn();
    return before !== picture();
  };

  const faults: string[] = [];
  frame.scrollIntoView({ block: 'center' });
  await press('Step');
  await press('Restart');
  if (!(await ever(holdsStill))) faults.push('moves while paused');

  // Of many handles, the first two stand for the rest.
  const spare = all('[data-handle]').slice(2);
  const settings = [...all(SETTINGS).entries()].filter(([, setting]) => !spare.includes(setting));
  const labels = settings.map(
    ([, setting]) => setting.ariaLabel ?? setting.closest('label')?.innerText,
  );
  for (const [n, [i]] of settings.entries()) {
    const matters = await ever(
      async (ticks) => (await runFor(ticks, i)).trace !== (await baseline(ticks)).trace,
    );
    if (!matters) faults.push(`ignores "${labels[n]?.replace(/\s+/g, ' ').trim()}"`);
  }

  const moves = async (ticks: number) => (await baseline(ticks)).moved;
  await baseline(10);
  if (!settings.length && !(await ever(moves)) && !(await movesWithThePage()))
    faults.push('never changes');

  const inked = (canvas) => {
    const blank = Object.assign(document.createElement('canvas'), {
      width: canvas.width,
      height: canvas.height,
    });
    return canvas.toDataURL() !== blank.toDataURL();
  };
  const shapes = all(
    'svg :is(path, circle, rect, image, line, polygon, polyline), img, [style*=transform], [style*=translate]',
  );
  faults.push(...all('.failure samp').map((message) => `fails with ${message.textContent}`));
  if (!shapes.length && !all('canvas').some(inked)) faults.push('draws nothing');
  return faults;
}
