import { inspect, type Presentation } from '../../core/inspect.ts';
import { defaultLimits } from '../../core/limits.ts';
import { concatenate, toText } from './convert.ts';
import { propertiesOf } from './members.ts';
import type { Realm } from './realm.ts';
import { classOf, LumaObject, Named, type Value } from './values.ts';

/** The line that `print` writes, without its line feed. spec: luma/print#printing-a-line */
export function printedLine(values: readonly Value[], realm: Realm): string {
  function present(object: object): Presentation | undefined {
    if (Array.isArray(object)) return undefined;
    if (object instanceof Named || typeof object === 'function') return toText(object, realm.limits);
    const name = (object instanceof LumaObject ? object[classOf] : realm.hostClassOf(object))?.name;
    return { name, entries: propertiesOf(object, realm) };
  }
  // The line is no string of the script's, so only the default bounds its length.
  const limits = { ...defaultLimits, valueDepth: realm.limits.valueDepth };
  const shown = values.map((value) => inspect(value, limits, present, 'null'));
  return shown.reduce((line, text, nth) => concatenate(line, nth > 0 ? ` ${text}` : text, limits), '');
}
