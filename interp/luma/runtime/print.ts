import { inspect, type Presentation } from '../../core/inspect.ts';
import { toText } from './convert.ts';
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
  return values.map((value) => inspect(value, realm.limits, present, 'null')).join(' ');
}
