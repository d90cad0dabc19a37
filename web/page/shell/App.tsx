import type { FunctionComponent, JSX } from 'preact';
import { OpenInFull } from '../exchange/embed/OpenInFull.tsx';
import { FileBar } from '../exchange/files/FileBar.tsx';
import { t } from '../i18n/index.ts';
import { Figures } from '../parts/proof/Figures.tsx';
import { Setup } from '../parts/setup/Setup.tsx';
import { Theatre } from '../parts/stage/Theatre.tsx';
import { Button } from '../parts/ui/Button.tsx';
import { lazy } from '../parts/ui/lazy.tsx';
import { grading, hidesTabs } from '../state/course.ts';
import { playing, togglePlay } from '../state/playback.ts';
import { tab } from '../state/showing.ts';
import { type Tab, viewField } from '../state/view.ts';
import { Caption } from '../views/steps/Caption.tsx';
import { Player } from '../views/steps/Player.tsx';
import { StepsView } from '../views/steps/StepsView.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';

const VIEWS: Record<Tab, FunctionComponent> = {
  steps: StepsView,
  compare: lazy(async () => (await import('../views/compare/CompareView.tsx')).CompareView),
  try: lazy(async () => (await import('../views/exercises/TryView.tsx')).TryView),
  edit: lazy(async () => (await import('../views/edit/EditView.tsx')).EditView),
  experiment: lazy(
    async () => (await import('../views/experiment/ExperimentView.tsx')).ExperimentView,
  ),
  gallery: lazy(async () => (await import('../views/gallery/GalleryView.tsx')).GalleryView),
  learn: lazy(async () => (await import('../views/learn/LearnView.tsx')).LearnView),
  exercises: lazy(async () => (await import('../views/exercises/ExercisesView.tsx')).ExercisesView),
};
const Presenter = lazy(async () => (await import('../views/steps/Presenter.tsx')).Presenter);

/** The tabs that work on the view's instance. */
const WITH_SETUP: Tab[] = ['steps', 'compare', 'try', 'edit'];

const embed = viewField('embed');
const present = viewField('present');
const autoplay = viewField('autoplay');

/** The picture, with or without its player, filling a frame. */
function Embedded(): JSX.Element {
  const withPlayer = embed.value === 'player';
  return (
    <main class="app embedded" data-embed={embed.value}>
      <h1 class="visually-hidden">tsp12</h1>
      <Messages />
      <Theatre>
        <div class="embed-head">
          <Figures />
          {!withPlayer && autoplay.value && (
            <Button
              kind="quiet"
              icon={playing.value ? 'pause' : 'play'}
              label={t(playing.value ? 'player.pause' : 'player.play')}
              onClick={togglePlay}
            />
          )}
          <OpenInFull />
        </div>
        <Caption />
        {withPlayer && <Player />}
      </Theatre>
    </main>
  );
}

export function App(): JSX.Element {
  const isBare = embed.value === 'picture' || embed.value === 'player';
  const isPresenting = present.value && tab.value === 'steps';
  if (isBare && tab.value === 'steps' && !isPresenting) return <Embedded />;
  const View = isPresenting ? Presenter : VIEWS[tab.value];
  if (isBare || isPresenting || hidesTabs.value) {
    return (
      <main class="app bare">
        <h1 class="visually-hidden">tsp12</h1>
        <Messages />
        {/* Work done outside a package would not be graded. */}
        {isBare && !isPresenting && !grading.value && (
          <div class="corner">
            <OpenInFull />
          </div>
        )}
        <View />
      </main>
    );
  }
  return (
    <div class="app" data-tab={tab.value}>
      <Header>{embed.value === 'full' && <OpenInFull />}</Header>
      <main>
        <div class="above">
          {WITH_SETUP.includes(tab.value) && <Setup />}
          {WITH_SETUP.includes(tab.value) && <FileBar />}
          <Messages />
        </div>
        <View />
      </main>
    </div>
  );
}
