// The start of the algorithms that need a cheapest cover with no pure triangle.
#pragma once

#include "solve/run.hpp"

namespace tsp12 {

// Makes the tour from the report's cover, and claims the guarantee if it may.
using Finish = void (*)(Run& run, Trace* steps);

// Sets that cover and its bound, then finishes. It may also finish earlier, to show progress.
void run_without_triangles(Run& run, Finish finish);

}  // namespace tsp12
