// A variable or its negation.
#pragma once

namespace tsp12 {

using Literal = int;  // 2 · variable, plus 1 if it is negated

constexpr int variable_of(Literal literal) { return literal >> 1; }
constexpr Literal negation(Literal literal) { return literal ^ 1; }

// Variable 0 is true from the start.
constexpr Literal always = 0;
constexpr Literal never = negation(always);

}  // namespace tsp12
