import './styles/theme.css';
import './styles/controls.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { startEmbed } from './embed/start.ts';
import { startLink } from './link/start.ts';
import { App } from './shell/App.tsx';
import { language, theme } from './state/appearance.ts';
import { showError } from './state/messages.ts';

async function start(): Promise<void> {
  await startLink().catch(showError);
  effect(() => {
    document.documentElement.lang = language.value;
    document.documentElement.dataset.theme = theme.value;
  });
  render(<App />, document.getElementById('app') as HTMLElement);
  startEmbed();
}

void start();
