/** The line under the header, where the page answers for what is not a program's doing. */
import { messageOf } from '../../../interp/core/errors.ts';
import { Refusal } from '../draft.ts';
import { byId, element } from './dom.ts';

const notice = byId('notice', HTMLElement);

export function clearNotice(): void {
  notice.replaceChildren();
}

export function tell(message: string, ...more: Node[]): void {
  const dismiss = element('button', { type: 'button', onclick: clearNotice }, 'Dismiss');
  notice.replaceChildren(element('p', {}, message), dismiss, ...more);
}

export function tellFailure(thrown: unknown): void {
  if (!(thrown instanceof Refusal)) tell(`The playground failed: ${messageOf(thrown)}`);
  else if (thrown.inputLine === undefined) tell(thrown.message);
  else tell(`Input, line ${thrown.inputLine}: ${thrown.message}`);
}

/** Where the browser withholds the clipboard, the text is offered for copying by hand. */
export async function copy(what: string, text: string, remark: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(`Copied the ${what}. ${remark}`);
  } catch {
    const box = element('textarea', { value: text, readOnly: true, rows: 4, ariaLabel: `The ${what}` });
    tell(`Copy the ${what} from here. ${remark}`, box);
    box.focus();
    box.select();
  }
}
