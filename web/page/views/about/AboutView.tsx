import './about.css';
import type { JSX } from 'preact';
import { hrefOf } from '../../exchange/link/href.ts';
import { type Key, t } from '../../i18n/index.ts';
import { Thumbnail } from '../../parts/stage/Thumbnail.tsx';
import { unbroken } from '../../parts/ui/unbroken.tsx';
import { type Example, GALLERY } from '../../state/examples.ts';

interface Section {
  title: Key;
  paragraphs: Key[];
  formula?: Key;
  example?: Example;
}

const SECTIONS: Section[] = [
  { title: 'about.problem', paragraphs: ['about.problem.1', 'about.problem.2'], example: 'knight' },
  { title: 'about.cover', paragraphs: ['about.cover.1', 'about.cover.2'], example: 'petersen' },
  {
    title: 'about.patch',
    paragraphs: ['about.patch.1'],
    formula: 'about.patch.formula',
    example: 'worst1',
  },
  {
    title: 'about.match',
    paragraphs: ['about.match.1', 'about.match.2'],
    formula: 'about.match.formula',
    example: 'mergeA',
  },
  {
    title: 'about.why',
    paragraphs: ['about.why.1'],
    formula: 'about.why.formula',
    example: 'mergeC',
  },
  {
    title: 'about.free',
    paragraphs: ['about.free.1'],
    formula: 'about.free.formula',
    example: 'triangles',
  },
  { title: 'about.exact', paragraphs: ['about.exact.1'], example: 'enumerate' },
  { title: 'about.keys', paragraphs: ['about.keys.1', 'stage.keys'] },
];

function Sources(): JSX.Element {
  return (
    <section>
      <div class="stack">
        <h2>{t('about.sources')}</h2>
        <p>
          Papadimitriou, Yannakakis,{' '}
          <cite lang="en">The traveling salesman problem with distances one and two</cite>, 1993.{' '}
          {t('about.source.algorithms')}
        </p>
        <p>
          L. Caidi,{' '}
          <cite lang="fr">
            Test d’efficacité d’algorithmes pour le problème du voyageur de commerce
          </cite>
          , École Nationale Polytechnique, 1995. {t('about.source.thesis')}
        </p>
        <p>Hartvigsen, 1984, 2024; Paluch, arXiv 2311.13590. {t('about.source.triangles')}</p>
      </div>
    </section>
  );
}

export function AboutView(): JSX.Element {
  return (
    <article class="sheet about">
      {SECTIONS.map(({ title, paragraphs, formula, example }) => (
        <section key={title}>
          <div class="stack">
            <h2>{t(title)}</h2>
            {paragraphs.map((key) => (
              <p key={key}>{unbroken(t(key))}</p>
            ))}
            {formula && <p class="formula">{t(formula)}</p>}
          </div>
          {example && (
            <a class="card" href={hrefOf(GALLERY[example])}>
              <Thumbnail link={GALLERY[example]} />
              {t(`gallery.${example}`)}
            </a>
          )}
        </section>
      ))}
      <Sources />
    </article>
  );
}
