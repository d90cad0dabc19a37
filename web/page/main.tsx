import './shell/theme.css';
import './parts/ui/controls.css';
import './shell/shell.css';
import './shell/messages.css';
import './parts/stage/stage.css';
import './shell/embedded.css';
import './shell/poster.css';
import './views/steps/steps.css';
import './parts/proof/proof.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { holdMessages, startEmbed } from './exchange/embed/start.ts';
import { startLink } from './exchange/link/start.ts';
import { formatNumber, t } from './i18n/index.ts';
import { SCORM_ID } from './picture/export/baked.ts';
import { App } from './shell/App.tsx';
import { takeDownPoster } from './shell/poster.ts';
import { language, startLanguage, theme } from './state/appearance.ts';
import { startChapters } from './state/chapters.ts';
import { takeLinkedWork } from './state/course.ts';
import { showError } from './state/messages.ts';
import { takeLinkedTours } from './state/own-tour.ts';
import { startPlayback } from './state/playback.ts';
import { startRunner } from './state/runner.ts';

async function start(): Promise<void> {
  const releaseMessages = holdMessages();
  await startLink().catch(showError);
  const texts = startLanguage();
  if (document.getElementById(SCORM_ID)) {
    await texts;
    (await import('./exchange/scorm/start.ts')).startScorm();
  }
  // The solver and the texts load side by side.
  startRunner();
  await texts;
  takeLinkedTours();
  takeLinkedWork();
  startChapters();
  startPlayback();
  effect(() => {
    document.title = t('page.title');
    document.documentElement.lang = language.value;
    document.documentElement.dataset.theme = theme.value;
  });
  await takeDownPoster();
  render(<App />, document.getElementById('app') as HTMLElement);
  startEmbed(releaseMessages());
  // The first number to be formatted loads the locale's data: better now, while the worker starts.
  setTimeout(() => formatNumber(0));
}

void start();
