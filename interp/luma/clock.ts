import type { Environment } from '../core/dialect.ts';
import type { Backend } from './backend.ts';

/** Ticks until the script has ended and no event is left. spec: luma/events#the-virtual-clock */
export async function runToEnd(backend: Backend, { host, events }: Environment): Promise<void> {
  const coming = events.toSorted((one, other) => one.at - other.at).reverse();
  let now = 0;
  let elapsed = 0;
  for (;;) {
    const { waited, settled } = backend.tick(elapsed);
    if (settled) {
      await settled;
      elapsed = 0;
      continue;
    }
    // spec: luma/events#sleep-effects
    if (waited !== undefined) host.sleep(waited);

    const untilEvent = Math.max(0, (coming.at(-1)?.at ?? Infinity) - now);
    elapsed = Math.min(untilEvent, backend.sleepLeft() ?? Infinity);
    if (elapsed === Infinity) return;
    now = elapsed === untilEvent ? Math.max(now, coming.at(-1)?.at ?? now) : now + elapsed;
    for (let event = coming.at(-1); event && event.at <= now; event = coming.at(-1)) {
      backend.dispatch(event.name, structuredClone(event.args ?? []));
      coming.pop();
    }
  }
}
