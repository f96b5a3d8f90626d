import { inspect, type Presentation } from '../../core/inspect.ts';
import { defaultLimits } from '../../core/limits.ts';
import { concatenate, toText } from './convert.ts';
import { propertiesOf } from './members.ts';
import type { Realm } from './realm.ts';
import { classOf, isPrimitive, LumaObject, Named, type Value } from './values.ts';

/**
 * The line that `print` writes, without its line feed. It is no string of the script's, so only the default bounds its
 * length. spec: luma/print#printing-a-line
 */
export function printedLine(values: readonly Value[], realm: Realm): string {
  let line: string | undefined;
  for (const value of values) {
    const text = shown(value, realm);
    line = line === undefined ? text : concatenate(line, ` ${text}`, defaultLimits);
  }
  return line ?? '';
}

function shown(value: Value, realm: Realm): string {
  if (isPrimitive(value)) return String(value);
  const limits = { ...defaultLimits, valueDepth: realm.limits.valueDepth };
  return inspect(value, limits, (object) => present(object, realm), 'null');
}

function present(object: object, realm: Realm): Presentation | undefined {
  if (Array.isArray(object)) return undefined;
  if (object instanceof Named || typeof object === 'function') return toText(object, realm.limits);
  const name = (object instanceof LumaObject ? object[classOf] : realm.hostClassOf(object))?.name;
  return { name, entries: propertiesOf(object, realm) };
}
