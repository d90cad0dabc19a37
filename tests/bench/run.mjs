// Runs the named benchmarks, or all. tests/bench/run.sh builds what they need.
import { cpus, totalmem } from 'node:os';
import { benchmarkAblation, refutations } from './ablation.mjs';
import { benchmarkCertificates } from './certificates.mjs';
import { benchmarkChallenge } from './challenge.mjs';
import { benchmarkExact } from './exact.mjs';
import { benchmarkLayout } from './layout.mjs';
import { benchmarkPage } from './page.mjs';
import { benchmarkPhone } from './phone.mjs';
import { growth, ladder, million, peer, traps } from './scale.mjs';
import { benchmarkStudy } from './study.mjs';

const BENCHMARKS = {
  peer,
  million,
  growth,
  traps,
  ladder,
  exact: benchmarkExact,
  challenge: benchmarkChallenge,
  ablation: benchmarkAblation,
  refutations,
  certificates: benchmarkCertificates,
  study: benchmarkStudy,
  page: benchmarkPage,
  layout: benchmarkLayout,
  phone: benchmarkPhone,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`unknown benchmark ${unknown}: choose from ${Object.keys(BENCHMARKS).join(', ')}`);
  process.exit(2);
}
const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} × ${cpus()[0].model}, ${memory} GiB, Node.js ${process.version}`);
for (const name of names) console.log(`\n## ${name}\n\n${await BENCHMARKS[name]()}`);
