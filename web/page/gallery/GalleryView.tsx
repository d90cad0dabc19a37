import './gallery.css';
import type { JSX } from 'preact';
import { t } from '../i18n/index.ts';
import { type Example, GALLERY } from './entries.ts';
import { hrefOf } from './href.ts';
import { Thumbnail } from './Thumbnail.tsx';

export function GalleryView(): JSX.Element {
  return (
    <div class="sheet stack">
      <p class="motto">{t('gallery.intro')}</p>
      <ul class="gallery">
        {(Object.keys(GALLERY) as Example[]).map((name) => (
          <li key={name}>
            <a class="card" href={hrefOf(GALLERY[name])} data-testid={`gallery-${name}`}>
              <Thumbnail link={GALLERY[name]} />
              <h2>{t(`gallery.${name}`)}</h2>
              <p class="hint">{t(`gallery.${name}.note`)}</p>
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}
