import type { JSX } from 'preact';
import { MESSAGES, say, t } from '../../i18n/index.ts';
import type { Story } from '../../picture/story/story.ts';
import type { Line } from '../../picture/story/telling.ts';
import { goTo } from '../../state/playback.ts';
import { frame } from '../../state/showing.ts';

/** Each line leads to its first step; one that this run never reached is greyed. */
export function Pseudocode({ story }: { story: Story }): JSX.Element {
  const { algorithm, polished, cover } = story.report;
  const lines: Line[] = [
    { text: story.telling.opening?.code ?? MESSAGES[`code.cover.${cover}`], kinds: ['cover'] },
    ...story.telling.lines,
    ...(polished ? [{ text: MESSAGES['code.polish'], kinds: ['polish' as const] }] : []),
    { text: MESSAGES['code.result'], kinds: ['result'] },
  ];
  const { kind } = story.frames[frame.value];
  return (
    <section class="panel">
      <h2>{t(`algorithm.${algorithm}`)}</h2>
      <ol class="pseudocode">
        {lines.map(({ text, kinds }) => {
          const first = story.frames.findIndex((other) => kinds.includes(other.kind));
          return (
            <li key={text.en}>
              <button
                type="button"
                aria-current={kinds.includes(kind) ? 'step' : undefined}
                disabled={first < 0}
                onClick={() => goTo(first)}
              >
                {say(text)}
              </button>
            </li>
          );
        })}
      </ol>
      {story.telling.note && (
        <p class="hint" data-testid="note">
          {say(story.telling.note)}
        </p>
      )}
    </section>
  );
}
