import type { JSX } from 'preact';
import { glossary } from '../../i18n/glossary.ts';
import { t } from '../../i18n/index.ts';
import { language } from '../../state/appearance.ts';

export function Reference(): JSX.Element {
  const terms = glossary()
    .terms.map(({ name, meaning }) => [t(name), t(meaning)])
    .sort(([a], [b]) => a.localeCompare(b, language.value));
  return (
    <div class="reference">
      <details>
        <summary>{t('lesson.glossary')}</summary>
        <dl>
          {terms.map(([name, meaning]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </details>
      <details>
        <summary>{t('lesson.sources')}</summary>
        <p>
          Papadimitriou, Yannakakis,{' '}
          <cite lang="en">The traveling salesman problem with distances one and two</cite>, 1993.{' '}
          {t('lesson.sourceAlgorithms')}
        </p>
        <p>
          L. Caidi,{' '}
          <cite lang="fr">
            Test d’efficacité d’algorithmes pour le problème du voyageur de commerce
          </cite>
          , École Nationale Polytechnique, 1995. {t('lesson.sourceThesis')}
        </p>
        <p>Hartvigsen, 1984, 2024; Paluch, arXiv 2311.13590. {t('lesson.sourceTriangles')}</p>
      </details>
    </div>
  );
}
