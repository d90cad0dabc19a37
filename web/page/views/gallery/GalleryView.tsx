import './gallery.css';
import type { JSX } from 'preact';
import { hrefOf } from '../../exchange/link/href.ts';
import { t } from '../../i18n/index.ts';
import { Thumbnail } from '../../parts/stage/Thumbnail.tsx';
import { spawnEngine } from '../../state/engine.ts';
import { type Example, GALLERY } from '../../state/examples.ts';

const engine = spawnEngine();

export function GalleryView(): JSX.Element {
  return (
    <div class="sheet stack">
      <p class="motto">{t('gallery.intro')}</p>
      <ul class="gallery">
        {(Object.keys(GALLERY) as Example[]).map((name) => (
          <li key={name}>
            <a
              class="card"
              href={hrefOf(`example=${name}&${GALLERY[name]}`)}
              data-testid={`gallery-${name}`}
            >
              <Thumbnail engine={engine} link={GALLERY[name]} />
              <h2>{t(`gallery.${name}`)}</h2>
              <p class="hint">{t(`gallery.${name}.note`)}</p>
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}
