// What is on show, as the exports take it.

import { t } from '../i18n/index.ts';
import { type Look, overviewPicture, type Picture, pictureOf } from '../picture/export/picture.ts';
import { describeResult } from '../picture/replay/narration.ts';
import { theme } from './appearance.ts';
import { run } from './run.ts';
import { chapter, layoutName, moved, overview, scene, slide, tab } from './showing.ts';

export function currentLook(): Look {
  return { theme: theme.value, layout: layoutName.value, moved: moved.value };
}

export function currentPicture(): Picture | null {
  if (chapter.value && scene.value) {
    const picture = pictureOf(chapter.value, slide.value, currentLook(), scene.value);
    return tab.value === 'try' ? { ...picture, description: t('try.yours') } : picture;
  }
  if (!run.value || !overview.value) return null;
  return overviewPicture(
    overview.value,
    describeResult(run.value.narrator, run.value.report),
    theme.value,
  );
}
