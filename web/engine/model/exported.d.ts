// The table of src/solve/algorithms.hpp, as the build exports it.
declare module '#algorithms' {
  const table: import('./algorithms.ts').Traits[];
  export default table;
}
