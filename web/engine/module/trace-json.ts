// Reads the JSON of src/solve/trace_json.cpp, in which three fields of a step share the key `nodes`.
import type { Step, Trace } from '../model/trace.ts';

type StepJson = Omit<Step, 'search_node' | 'colours' | 'chosen_class'> & { nodes: number };

export type TraceJson = Omit<Trace, 'steps'> & { steps: StepJson[] };

function readStep({ nodes, ...step }: StepJson): Step {
  const { kind } = step;
  return {
    ...step,
    search_node: kind === 'explore' || kind === 'prune' ? nodes : 0,
    colours: kind === 'colour_class' ? nodes : 0,
    chosen_class: kind === 'choose_class' ? nodes : 0,
  };
}

export function readTrace(json: TraceJson): Trace {
  return { ...json, steps: json.steps.map(readStep) };
}
