#pragma once

#include "prove/lp.hpp"

namespace tsp12::wasm {

// HiGHS, through web/engine/module/highs.ts. Until that has connected it, asking for a model leaves
// the module. Null once null is connected, which says that HiGHS cannot be had.
LpBackend* wasm_lp_backend();

}  // namespace tsp12::wasm
