const TIMERS = ['setTimeout', 'setInterval', 'requestAnimationFrame', 'queueMicrotask'] as const;

/** Reports what a timer's callback throws. In a sandbox, WebKit's own event says only "Script error". */
export function watchTimers(report: (error: unknown) => void): void {
  for (const name of TIMERS) {
    const schedule = window[name];
    const watched = (callback: unknown, ...rest: unknown[]): unknown => {
      const task = typeof callback === 'function' ? reporting(callback as Task, report) : callback;
      return Reflect.apply(schedule, window, [task, ...rest]);
    };
    Object.assign(window, { [name]: watched });
  }
}

type Task = (...given: unknown[]) => void;

function reporting(task: Task, report: (error: unknown) => void): Task {
  return (...given) => {
    try {
      task(...given);
    } catch (error) {
      // Anything else has no stack, and only the event knows its place.
      if (error instanceof Error) report(error);
      throw error;
    }
  };
}
