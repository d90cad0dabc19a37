// The parts of the message table that only code loaded on demand uses. They load with it.
import { activities } from './page/activities.ts';
import { experiment } from './page/experiment.ts';
import { gallery } from './page/gallery.ts';
import { preview } from './page/preview.ts';
import { share } from './page/share.ts';

export const LATER = { ...activities, ...experiment, ...gallery, ...preview, ...share };
