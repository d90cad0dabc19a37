// Algorithm 1.
import { patchTexts as texts } from '../../i18n/algorithms/patch.ts';
import type { Narrator } from '../replay/narrator.ts';
import { joinStep } from './joining.ts';
import { patchLedger } from './patch-ledger.ts';

export const patch: Narrator = {
  lines: [{ text: texts.code, kinds: ['join'] }],
  steps: { join: joinStep(texts.join, () => texts.pay) },
  ledger: patchLedger,
  proof: async () => (await import('./patch-proof.ts')).patchProof,
};
