// The published types cannot import the tables that the build exports, so they spell them out.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ALGORITHM_TABLE, COVERS, PROOFS } from '#tables';
import {
  ALGORITHMS,
  APPROXIMATIONS,
  THESIS_ALGORITHMS,
} from '../../../web/engine/model/algorithms.ts';

const types = readFileSync('web/engine/model/tsp12.d.ts', 'utf8');
const others = APPROXIMATIONS.filter((name) => !THESIS_ALGORITHMS.includes(name));

test.each(
  Object.entries({
    Approximation: APPROXIMATIONS,
    Algorithm: ALGORITHMS.filter((name) => !APPROXIMATIONS.includes(name)),
    Guarantee: ALGORITHM_TABLE.flatMap(({ guarantee }) => guarantee ?? []),
    OtherCosts: others.map((name) => name.replaceAll('-', '_')),
    Proof: PROOFS,
    Cover: COVERS,
  }),
)('the type %s spells the names that C++ has', (type, names) => {
  const [declaration] = types.match(new RegExp(`type ${type} =[^;]*`));
  const spelled = Array.from(declaration.matchAll(/'([^']*)'/g), ([, name]) => name);
  expect(new Set(spelled)).toEqual(new Set(names));
});
