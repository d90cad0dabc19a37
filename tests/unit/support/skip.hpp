// Tests that need something which may be absent. Catch2 2 cannot skip a test, so such a test warns
// and returns, and the program's exit status tells CTest.
#pragma once

#include <string>

#include "support/catch.hpp"

namespace tsp12::testing {

inline bool any_test_skipped = false;

inline void report_skipped(const std::string& reason) {
  WARN("skipped: " + reason);
  any_test_skipped = true;
}

}  // namespace tsp12::testing
