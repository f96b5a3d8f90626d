/** All that the fuzzer prints is one case file: the findings are its cases, and the rest is comments. */
import { Document, isCollection } from 'yaml';
import type { DialectName } from '../../interp/registry.ts';
import { explanation, headline, visible } from '../reporters/failure.ts';
import type { Finding, Score } from './fuzz.ts';

export function comment(text: string): string {
  return `${visible(text).replace(/^/gm, '# ')}\n`;
}

export function reportOn(dialect: DialectName, scores: readonly Score[]): string {
  const alone = scores.length === 1 ? ', which has no second backend here and is checked only for crashes' : '';
  return scores
    .map((score) => {
      const { backend, finding } = score;
      if (finding) return caseFor(finding, backend?.name);
      if (backend) return comment(`${dialect} on ${backend.name}: no difference in ${programs(score)}`);
      return alone && comment(`${dialect} on the oracle${alone}: none in ${programs(score)}`);
    })
    .join('');
}

function programs({ passed, clean, skipped }: Score): string {
  const setAside = skipped > 0 ? `; ${skipped} more set aside` : '';
  return `${passed} program${passed === 1 ? '' : 's'} (${clean} ran without error${setAside})`;
}

function caseFor({ seed, request, expected, judgement }: Finding, backend = 'reference'): string {
  const id = `fuzz-${seed}-${backend}`.replace(/[^\w.-]+/g, '-');
  const document = new Document([{ id, ...request, ...(expected ?? { stdout: '' }) }]);
  for (const key of ['error', 'limits', 'args', 'events', 'effects']) {
    const node = document.getIn([0, key], true);
    if (isCollection(node)) node.flow = true;
  }
  const remarks = [
    `${request.dialect} on ${backend}: ${headline(judgement)}`,
    `To repeat it: --dialect ${request.dialect} --seed ${seed} --count 1`,
    ...explanation(judgement),
    ...(expected ? [] : ['The oracle gave no result: write what the rules expect.']),
  ];
  return `\n${comment(remarks.join('\n'))}${document.toString({ lineWidth: 0, flowCollectionPadding: false })}\n`;
}
