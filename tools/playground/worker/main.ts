/** The worker. It gives one answer to each question. */
import { messageOf, ScriptError } from '../../../interp/core/errors.ts';
import { Refusal } from '../draft.ts';
import type { Answer, Question, Tasks } from './protocol.ts';

async function answer({ task, job }: Question): Promise<Answer<keyof Tasks>> {
  try {
    if (task === 'examine') return { result: await (await import('./examine.ts')).examine(job) };
    return { result: await (await import('./run.ts')).runDraft(job) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { failure: thrown.message, inputLine: thrown.inputLine };
    // Files that cannot share a folder are refused before the program starts.
    if (thrown instanceof ScriptError) return { failure: thrown.explanation };
    return { failure: `The playground failed: ${messageOf(thrown)}` };
  }
}

addEventListener('message', async ({ data }: MessageEvent<Question>) => postMessage(await answer(data)));
