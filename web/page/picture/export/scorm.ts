// A SCORM 1.2 package: the one-file page, and the manifest that a learning system reads.
import { strToU8, zipSync } from 'fflate';
import { joinKeys, splitKeys } from '../../../engine/link/keys.ts';
import { checksum } from '../../../engine/link/seal.ts';
import { t } from '../../i18n/index.ts';
import { bake } from './baked.ts';
import { escapeMarkup } from './svg.ts';

const PAGE = 'index.html';
const MAX_TITLE_LENGTH = 200;

function manifestOf(title: string, identifier: string): string {
  const name = `<title>${escapeMarkup(title.slice(0, MAX_TITLE_LENGTH))}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="tsp12-${identifier}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      ${name}
      <item identifier="item" identifierref="page" isvisible="true">
        ${name}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${PAGE}">
      <file href="${PAGE}"/>
    </resource>
  </resources>
</manifest>
`;
}

/** The same view always gives the same bytes. The lecturer's own answers and tour are left out. */
export function toScorm(html: string, link: string): Uint8Array<ArrayBuffer> {
  const keys = splitKeys(link);
  keys.delete('work');
  keys.delete('tour');
  const [fragment, title] = [joinKeys(keys), keys.get('title')];
  const files = {
    'imsmanifest.xml': strToU8(manifestOf(title || t('page.title'), checksum(fragment))),
    [PAGE]: strToU8(bake(html, fragment, true)),
  };
  return zipSync(files, { mtime: new Date(2000, 0, 1) }) as Uint8Array<ArrayBuffer>;
}
