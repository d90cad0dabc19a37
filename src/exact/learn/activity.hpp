// Ranks the variables by their part in recent conflicts ("VSIDS"), in a heap with the most active
// on top.
#pragma once

#include <vector>

#include "graph/random.hpp"

namespace tsp12 {

class Activity {
 public:
  explicit Activity(int variables) : score_(variables), place_(variables, absent) {
    for (int variable = 0; variable < variables; ++variable) insert(variable);
  }

  bool empty() const { return heap_.empty(); }

  void insert(int variable) {
    if (place_[variable] != absent) return;
    heap_.push_back(variable);
    rise(variable, static_cast<int>(heap_.size()) - 1);
  }

  int pop() {
    const int top = heap_[0];
    const int last = heap_.back();
    heap_.pop_back();
    place_[top] = absent;
    if (heap_.empty()) return top;
    int place = 0;
    for (int child = 1; child < std::ssize(heap_); child = 2 * place + 1) {
      if (child + 1 < std::ssize(heap_) && score_[heap_[child + 1]] > score_[heap_[child]]) ++child;
      if (score_[heap_[child]] <= score_[last]) break;
      put(heap_[child], place);
      place = child;
    }
    put(last, place);
    return top;
  }

  void bump(int variable) {
    score_[variable] += step_;
    if (place_[variable] != absent) rise(variable, place_[variable]);
  }

  // Makes all earlier bumps count for less, by making later ones larger.
  void decay(double factor) {
    step_ /= factor;
    if (step_ < largest_step) return;
    for (double& score : score_) score /= step_;
    step_ = 1;
  }

  // Puts all the variables in a random order, which any bump outweighs.
  void shuffle(Random& random) {
    const int variables = static_cast<int>(score_.size());
    *this = Activity(variables);
    for (int variable = 0; variable < variables; ++variable) {
      score_[variable] = static_cast<double>(random.below(variables)) / variables;
      rise(variable, place_[variable]);
    }
  }

 private:
  static constexpr int absent = -1;
  static constexpr double largest_step = 1e100;  // past it, all is scaled down to avoid overflow

  void put(int variable, int place) {
    heap_[place] = variable;
    place_[variable] = place;
  }

  void rise(int variable, int place) {
    for (; place > 0 && score_[heap_[(place - 1) / 2]] < score_[variable];
         place = (place - 1) / 2) {
      put(heap_[(place - 1) / 2], place);
    }
    put(variable, place);
  }

  std::vector<double> score_;
  std::vector<int> place_;
  std::vector<int> heap_;
  double step_ = 1;
};

}  // namespace tsp12
