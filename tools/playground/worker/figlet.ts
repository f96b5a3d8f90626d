/** The figlet package, fetching a font from beside the page when a script first draws with it. */
import figlet from 'figlet/browser';
import { ScriptError } from '../../../interp/core/errors.ts';

/** A script cannot await, and a worker may block. */
function fetchText(name: string): string {
  const request = new XMLHttpRequest();
  try {
    request.open('GET', new URL(`fonts/${encodeURIComponent(name)}`, import.meta.url), false);
    request.send();
    if (request.status === 200) return request.responseText;
  } catch {
    // No reply is as bad as the wrong one.
  }
  throw new ScriptError('module', `figlet cannot load ${name}`, "check that the playground's server is running");
}

export default {
  fontsSync: (): string[] => JSON.parse(fetchText('index.json')),
  textSync(text: string, options: { font: string }): string {
    if (!figlet.loadedFonts().includes(options.font)) figlet.parseFont(options.font, fetchText(`${options.font}.flf`));
    return figlet.textSync(text, options);
  },
};
