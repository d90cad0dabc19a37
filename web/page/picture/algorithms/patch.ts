// Algorithm 1.
import type { Narrator } from '../replay/narrator.ts';
import { joinStep } from './joining.ts';
import { patchLedger } from './patch-ledger.ts';

export const patch: Narrator = {
  lines: [{ text: 'patch.code', kinds: ['join'] }],
  steps: { join: joinStep('patch.join', () => 'patch.pay') },
  ledger: patchLedger,
  proof: async () => (await import('./patch-proof.ts')).patchProof,
};
