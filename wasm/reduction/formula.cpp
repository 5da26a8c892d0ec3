#include "reduction/formula.hpp"

#include <algorithm>
#include <span>

namespace layercut {
namespace {

// The chance of `a` given that it or `b` works.
double given_either(Probability a, Probability b) {
  return a.works == 0 ? 0 : a.works / in_parallel(a, b).works;
}

Probability both_of_either(Probability a, Probability b) {
  if (a.works == 0 || b.works == 0) return {0, 1};
  return {given_either(a, b) * b.works, given_either(a, b) * b.fails + given_either(b, a) * a.fails};
}

}  // namespace

Formula::Formula(const Network& network)
    : parts_(network.parts()), first_operation_(kAlways + 1 + parts_.count()) {}

Term Formula::record(Operation operation) {
  operations_.push_back(operation);
  if (any_exposed())
    exposed_.push_back(
        operation.rule == Rule::kConstant ? kNoPart : std::min(exposed_[operation.a], exposed_[operation.b]));
  return first_operation_ + static_cast<Term>(operations_.size()) - 1;
}

Term Formula::series(Term a, Term b) {
  if (a == kNever || b == kAlways) return a;
  if (b == kNever || a == kAlways) return b;
  return record({a, b, Rule::kSeries});
}

Term Formula::parallel(Term a, Term b) {
  if (b == kNever) return a;
  if (a == kNever) return b;
  return record({a, b, Rule::kParallel});
}

Term Formula::both_given_either(Term a, Term b) { return record({a, b, Rule::kBothGivenEither}); }

Term Formula::constant(Probability value) {
  constants_.push_back(value);
  return record({static_cast<Term>(constants_.size()) - 1, kNever, Rule::kConstant});
}

std::vector<Probability> Formula::evaluate(const Network& network) const {
  std::vector<Probability> values{{0, 1}, {1, 0}};
  values.reserve(first_operation_ + operations_.size());
  for (const Part part : parts_) values.push_back(network.probability(part));
  evaluate_further(values);
  return values;
}

void Formula::evaluate_further(std::vector<Probability>& values) const {
  for (const auto [a, b, rule] : std::span(operations_).subspan(values.size() - first_operation_)) {
    if (rule == Rule::kSeries) values.push_back(in_series(values[a], values[b]));
    if (rule == Rule::kParallel) values.push_back(in_parallel(values[a], values[b]));
    if (rule == Rule::kBothGivenEither) values.push_back(both_of_either(values[a], values[b]));
    if (rule == Rule::kConstant) values.push_back(constants_[a]);
  }
}

void Formula::expose(Part part) {
  exposed_.resize(first_operation_ + operations_.size(), kNoPart);
  exposed_[of(part)] = part;
}

std::vector<Part> Formula::exposed_parts(Term term) const {
  std::vector<Part> parts;
  for (std::vector<Term> open{term}; !open.empty();) {
    const Term next = open.back();
    open.pop_back();
    if (!is_exposed(next)) continue;
    if (next < first_operation_) {
      parts.push_back(exposed_[next]);
    } else {
      open.insert(open.end(),
                  {operations_[next - first_operation_].a, operations_[next - first_operation_].b});
    }
  }
  return parts;
}

void Formula::differentiate(const std::vector<Probability>& values, std::vector<double>& slopes) const {
  for (std::size_t i = operations_.size(); i-- > 0;) {
    const auto [a, b, rule] = operations_[i];
    const double slope = slopes[first_operation_ + i];
    if (rule == Rule::kBothGivenEither) {
      const double share_a = given_either(values[a], values[b]);
      const double share_b = given_either(values[b], values[a]);
      slopes[a] += slope * share_b * share_b;
      slopes[b] += slope * share_a * share_a;
    } else if (rule != Rule::kConstant) {
      // One part matters when its partner works, in series, or fails, in parallel.
      slopes[a] += slope * values[b].of_state(rule == Rule::kSeries);
      slopes[b] += slope * values[a].of_state(rule == Rule::kSeries);
    }
  }
}

std::vector<Fallen> Formula::without(const std::vector<ArcId>& arcs,
                                     const std::vector<Probability>& values) const {
  std::vector<Fallen> terms;
  terms.reserve(values.size());
  for (const Probability value : values) terms.push_back({value});
  for (const ArcId id : arcs) terms[arc(id)] = {{0, 1}, values[arc(id)].works};
  for (Term term = first_operation_; term < terms.size(); ++term) {
    const auto [left, right, rule] = operations_[term - first_operation_];
    if (rule == Rule::kConstant || terms[left].drop + terms[right].drop == 0) continue;
    const Fallen a = terms[left];
    const Fallen b = terms[right];
    Fallen& result = terms[term];
    if (rule == Rule::kSeries) {
      result = {in_series(a.now, b.now), a.drop * values[right].works + b.drop * a.now.works};
    } else if (rule == Rule::kParallel) {
      result = {in_parallel(a.now, b.now), a.drop * values[right].fails + b.drop * a.now.fails};
    } else {
      result = {both_of_either(a.now, b.now),
                a.drop * given_either(values[right], values[left]) * given_either(b.now, a.now) +
                    b.drop * given_either(values[left], values[right]) * given_either(a.now, b.now)};
    }
    result.drop = result.now.works == 0 ? values[term].works : std::min(result.drop, values[term].works);
  }
  return terms;
}

}  // namespace layercut
