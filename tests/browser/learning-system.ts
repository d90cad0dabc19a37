// Opens a SCORM package as a learning system would, in a frame of Moodle's default size.
import { strFromU8, unzipSync } from 'fflate';
import { expect } from './support.ts';

/** `script` sets up `window.API`, if there is to be one. */
export async function launch(page, zip, script) {
  const files = unzipSync(zip);
  await page.goto('about:blank');
  const start = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, 'text/xml');
    return manifest.querySelector('parsererror')
      ? null
      : manifest.querySelector('resource').getAttribute('href');
  }, strFromU8(files['imsmanifest.xml']));
  const served = {
    'lms.html': `<html lang="en"><title>Course</title><script src="lms.js"></script>
      <iframe src="${start}" title="Activity" width="714" height="666" style="border:0"></iframe>`,
    'lms.js': script,
    [start]: strFromU8(files[start]),
  };
  await page.unrouteAll();
  await page.route('**/course/*', (route) => {
    const name = route.request().url().split('/').at(-1);
    return route.fulfill({
      body: served[name],
      contentType: `text/${name.endsWith('js') ? 'javascript' : 'html'}; charset=utf-8`,
    });
  });
  await page.goto('course/lms.html');
  const frame = page.frameLocator('iframe');
  await expect(frame.getByTestId('picture').or(frame.getByTestId('task')).first()).toBeVisible();
  return frame;
}

/** Loads another page in the frame, or the same one again, while the learning system's stays. */
export function navigateFrame(page, address?) {
  return page.evaluate((to) => {
    const frame = document.querySelector('iframe');
    const loaded = new Promise((done) => frame.addEventListener('load', () => done(null)));
    frame.src = to ?? frame.src;
    return loaded;
  }, address);
}

export function seedIn(link) {
  return Number(/draw=(\d+)/.exec(link)[1]);
}
