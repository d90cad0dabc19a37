// HiGHS behind the LP interface of src/prove/lp.hpp. Usage:
//     module.connect_lp(lpFactory(await startHighs(binary)))
import highsLoader, { type Highs, type InitOptions, type Model } from 'highs';
import { startModule } from './emscripten.ts';

export interface LpSolution {
  optimal: boolean;
  iterations: number;
  values: Float64Array;
  duals: Float64Array;
}

/** Maximises gains · x, with x in [0, 1] and each row at most its limit. No method throws. */
export interface LpModel {
  setGains(gains: Float64Array): void;
  setRange(column: number, lowest: number, highest: number): void;
  addRows(
    starts: Int32Array,
    columns: Int32Array,
    weights: Float64Array,
    limits: Float64Array,
  ): void;
  removeRows(rows: Int32Array): void;
  /** Null once anything has failed. */
  solve(maxIterations: number, maxSeconds: number): LpSolution | null;
  dispose(): void;
}

export type LpFactory = (columns: number) => LpModel;

/** `binary` is the package's highs.wasm. */
export async function startHighs(binary: BufferSource): Promise<Highs> {
  const code = await WebAssembly.compile(binary);
  return startModule((options) => highsLoader(options as InitOptions), code);
}

export function lpFactory(highs: Highs): LpFactory {
  return (columns) => new HighsLp(highs, columns);
}

// HiGHS minimises, so gains and duals change sign on the way.
class HighsLp implements LpModel {
  private readonly highs: Highs;
  private readonly columns: number;
  private model: Model | null = null;

  constructor(highs: Highs, columns: number) {
    this.highs = highs;
    this.columns = columns;
    try {
      this.model = highs.createModel();
    } catch {
      return;
    }
    this.attempt((model) => {
      // Presolve would discard the basis, and does not look at the clock.
      model.options.set({
        output_flag: false,
        presolve: 'off',
        solver: 'simplex',
        simplex_scale_strategy: 0,
      });
      model.addVars(new Float64Array(columns), new Float64Array(columns).fill(1));
    });
  }

  setGains(gains: Float64Array): void {
    const costs = gains.map((gain) => -gain);
    this.attempt((model) =>
      model.changeColsCost({ kind: 'range', from: 0, to: this.columns - 1 }, costs),
    );
  }

  setRange(column: number, lowest: number, highest: number): void {
    this.attempt((model) => model.changeColBounds(column, lowest, highest));
  }

  addRows(
    starts: Int32Array,
    indices: Int32Array,
    values: Float64Array,
    upper: Float64Array,
  ): void {
    const numRows = upper.length;
    this.attempt((model) =>
      model.addRows({
        lower: new Float64Array(numRows).fill(-this.highs.infinity),
        upper,
        matrix: { format: 'csr', numRows, numCols: this.columns, starts, indices, values },
      }),
    );
  }

  removeRows(indices: Int32Array): void {
    this.attempt((model) => model.deleteRows({ kind: 'set', indices }));
  }

  solve(maxIterations: number, maxSeconds: number): LpSolution | null {
    const { optimal, timeLimit, iterationLimit } = this.highs.constants.modelStatus;
    return this.attempt((model) => {
      model.zeroAllClocks();
      model.options.set({
        simplex_iteration_limit: maxIterations,
        time_limit: Math.min(maxSeconds, 1e9),
      });
      const status = model.run().modelStatus;
      if (status !== optimal && status !== timeLimit && status !== iterationLimit) return null;
      const { colValue, rowDual } = model.getSolution();
      return {
        optimal: status === optimal,
        iterations: Number(model.info.get('simplex_iteration_count')),
        values: colValue,
        duals: rowDual.map((dual) => -dual),
      };
    });
  }

  dispose(): void {
    const model = this.model;
    this.model = null;
    try {
      model?.dispose();
    } catch {
      // HiGHS has aborted, and holds nothing that could still be freed.
    }
  }

  // A JavaScript exception must not unwind the solver: a failure, such as running out of memory,
  // ends this model, and the run goes on without its proofs.
  private attempt<Result>(work: (model: Model) => Result): Result | null {
    try {
      return this.model && work(this.model);
    } catch {
      this.dispose();
      return null;
    }
  }
}
