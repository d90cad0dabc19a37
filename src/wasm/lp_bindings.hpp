#pragma once

#include "prove/lp.hpp"

namespace tsp12::wasm {

// HiGHS, through web/engine/highs.ts. Until that has connected it, a new model throws LpNotLoaded.
LpBackend* wasm_lp_backend();

}  // namespace tsp12::wasm
