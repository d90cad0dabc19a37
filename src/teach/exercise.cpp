#include "teach/exercise.hpp"

#include "generate/parameter.hpp"

namespace tsp12::teach {

// Each is in its own file of teach/kinds/.
Kind cost_kind(), cover_kind(), augment_kind(), join_kind(), matching_kind(), split_kind(),
    merge_kind(), tour_kind(), spoil_kind();

const std::vector<Kind>& kinds() {
  static const std::vector<Kind> all{cost_kind(),  cover_kind(),    augment_kind(),
                                     join_kind(),  matching_kind(), split_kind(),
                                     merge_kind(), tour_kind(),     spoil_kind()};
  return all;
}

const Kind& kind_named(std::string_view name) {
  Parameter key{"exercise", ParameterKind::choice, ""};
  for (const Kind& kind : kinds()) key.choices.push_back(kind.name);
  return kinds()[key.parse(name)];
}

Exercise make_exercise(const Kind& kind, int level, std::uint64_t seed) {
  Parameter{"level", ParameterKind::integer, "", 1, levels}.parse(std::to_string(level));
  // Kinds that draw alike must not show the same graph.
  for (const char letter : kind.name) seed = seed * 31 + letter;
  Random random(seed * levels + level);
  while (true) {
    std::optional<Exercise> exercise = kind.draw(level, random);
    if (!exercise) continue;
    exercise->level = level;
    return std::move(*exercise);
  }
}

Verdict mark(const Kind& kind, const Exercise& exercise, const Answer& answer) {
  const auto is_city = [&](City city) { return city >= 0 && city < exercise.instance.graph.n(); };
  const auto is_pair = [&](Edge edge) {
    return is_city(edge.u) && is_city(edge.v) && edge.u != edge.v;
  };
  if (!std::all_of(answer.cities.begin(), answer.cities.end(), is_city) ||
      !std::all_of(answer.edges.begin(), answer.edges.end(), is_pair)) {
    return {false, message("This answer is for another exercise: start again.")};
  }
  return kind.mark(exercise, answer);
}

}  // namespace tsp12::teach
