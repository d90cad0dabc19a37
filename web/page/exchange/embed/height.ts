// The height at which a frame shows everything, with a picture in good proportion.

const STAGE = { ratio: 0.55, least: 260, most: 600 };
/** From this width the workbench fills whatever height it has (see shell/shell.css). */
const FILLING = { width: 960, height: 860 };

function wantedHeight(app: HTMLElement): number {
  const stage = app.querySelector<HTMLElement>('.embedded .stage');
  if (!stage?.parentElement) {
    const fills = innerWidth >= FILLING.width && app.querySelector('.workbench');
    return fills ? FILLING.height : app.scrollHeight;
  }
  const theatre = stage.parentElement;
  const around = theatre.offsetTop + theatre.scrollHeight - stage.offsetHeight;
  return around + Math.min(STAGE.most, Math.max(STAGE.least, STAGE.ratio * innerWidth));
}

/** Calls `report` whenever the wanted height changes. Gives a function that asks for it again. */
export function watchHeight(report: (height: number) => void): () => void {
  const app = document.getElementById('app') as HTMLElement;
  let last = { height: 0, setting: '' };
  let waiting = false;
  function measure(): void {
    waiting = false;
    if (innerWidth === 0) return;
    const height = Math.ceil(wantedHeight(app));
    const compact = app.querySelector<HTMLElement>('.embedded');
    const setting = `${innerWidth} ${compact?.dataset.embed}`;
    // Captions differ in length, and the host's page must not jump with each step.
    const roomy = compact && setting === last.setting && height < last.height;
    if (height === last.height || roomy) return;
    last = { height, setting };
    report(height);
  }
  function schedule(): void {
    // A timer, since browsers give no animation frames to a frame that is out of sight.
    if (!waiting) setTimeout(measure, 50);
    waiting = true;
  }
  new ResizeObserver(schedule).observe(app);
  new MutationObserver(schedule).observe(app, { childList: true, subtree: true });
  schedule();
  return () => {
    last = { height: 0, setting: '' };
    schedule();
  };
}
