#define CATCH_CONFIG_RUNNER
#include "support/skip.hpp"

// NOLINTNEXTLINE(bugprone-exception-escape)
int main(int argc, char** argv) {
  // Catch2 returns the number of failures, which must not be mistaken for the status of a skip.
  if (Catch::Session().run(argc, argv) != 0) return 1;
  return tsp12::testing::any_test_skipped ? TSP12_SKIP_STATUS : 0;
}
