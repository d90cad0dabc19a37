import type { JSX } from 'preact';
import { lessonTexts as texts } from '../../i18n/course/lesson.ts';
import { GLOSSARY } from '../../i18n/glossary.ts';
import { say } from '../../i18n/index.ts';
import { language } from '../../state/appearance.ts';

export function Reference(): JSX.Element {
  const terms = GLOSSARY.map(({ name, meaning }) => [say(name), say(meaning)]).sort(([a], [b]) =>
    a.localeCompare(b, language.value),
  );
  return (
    <div class="reference">
      <details>
        <summary>{say(texts.glossary)}</summary>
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
        <summary>{say(texts.sources)}</summary>
        <p>
          Papadimitriou, Yannakakis,{' '}
          <cite lang="en">The traveling salesman problem with distances one and two</cite>, 1993.{' '}
          {say(texts.sourceAlgorithms)}
        </p>
        <p>
          L. Caidi,{' '}
          <cite lang="fr">
            Test d’efficacité d’algorithmes pour le problème du voyageur de commerce
          </cite>
          , École Nationale Polytechnique, 1995. {say(texts.sourceThesis)}
        </p>
        <p>Hartvigsen, 1984, 2024; Paluch, arXiv 2311.13590. {say(texts.sourceTriangles)}</p>
      </details>
    </div>
  );
}
