#include "generate/families.hpp"

namespace tsp12 {

const std::vector<Family>& families() {
  static const std::vector<Family> all{
      random_family(), coin_family(), runs_family(),   cycles_family(),  worst_family(),
      disk_family(),   grid_family(), knight_family(), regular_family(), petersen_family()};
  return all;
}

std::int64_t edges_for_degree(std::int64_t n, std::int64_t degree) {
  if (degree > (n - 1) * million) {
    refuse(message("degree {0} is impossible: among {1} cities it is at most {2}",
                   Parameter{"", ParameterKind::decimal, ""}.format(degree), n, n - 1));
  }
  return n * degree / (2 * million);
}

}  // namespace tsp12
