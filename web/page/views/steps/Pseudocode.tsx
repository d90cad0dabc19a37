import type { JSX } from 'preact';
import type { Algorithm } from '../../../engine/model/types.ts';
import { t } from '../../i18n/index.ts';
import type { FrameKind, Story } from '../../picture/story/story.ts';
import { goTo } from '../../state/playback.ts';
import { frame } from '../../state/showing.ts';

/** The frames that each line stands for. */
const LINES = {
  cover: ['cover'],
  triangles: ['break_triangles'],
  normalise: ['merge_impure', 'absorb'],
  link: ['bipartite_graph'],
  match: ['matching'],
  point: ['functional_graph'],
  split: ['decompose'],
  merge: ['merge_a', 'merge_b', 'merge_c'],
  join: ['join'],
  patch: ['join'],
  seed: ['first_tour'],
  explore: ['explore'],
  prune: ['prune'],
  keep: ['improve'],
  exhaust: ['bound'],
  start: ['first_tour'],
  improve: ['improve'],
  bound: ['bound'],
  polish: ['polish'],
  result: ['result'],
} satisfies Record<string, FrameKind[]>;

type Line = keyof typeof LINES;

const MATCH: Line[] = ['normalise', 'link', 'match', 'point', 'split', 'merge', 'join'];
const BODIES: Record<Algorithm, Line[]> = {
  patch: ['patch'],
  match: MATCH,
  'triangle-free': ['triangles', ...MATCH],
  enumerate: ['seed', 'explore', 'prune', 'keep', 'exhaust'],
  exact: ['start', 'improve', 'bound'],
};

/** Each line leads to its first step; one that this run never reached is greyed. */
export function Pseudocode({ story }: { story: Story }): JSX.Element {
  const { algorithm, polished, cover } = story.report;
  const lines: Line[] = [
    'cover',
    ...BODIES[algorithm],
    ...(polished ? ['polish' as const] : []),
    'result',
  ];
  const { kind } = story.frames[frame.value];
  return (
    <section class="panel">
      <h2>{t(`algorithm.${algorithm}`)}</h2>
      <ol class="pseudocode">
        {lines.map((line) => {
          const kinds: FrameKind[] = LINES[line];
          const first = story.frames.findIndex((other) => kinds.includes(other.kind));
          return (
            <li key={line}>
              <button
                type="button"
                aria-current={kinds.includes(kind) ? 'step' : undefined}
                disabled={first < 0}
                onClick={() => goTo(first)}
              >
                {t(line === 'cover' ? `code.cover.${cover}` : `code.${line}`)}
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
