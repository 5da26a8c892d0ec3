#include "importance/importance.hpp"

#include <cstdint>

#include "basics/refusal.hpp"
#include "importance/exact_importance.hpp"
#include "network/circuits.hpp"

namespace layercut {
namespace {

FoundImportance exact_or_estimated(const Problem& problem, AnswerIs answer, std::uint64_t seed,
                                   double seconds, const Progress& progress) {
  if (const auto exact = unless_over_budget([&] { return exact_importance(problem, {seconds}, progress); })) {
    const auto solve = [&] { return solve_exact(problem, {seconds}); };
    return {{by_part(exact->parts(),
                     [&](Part part) {
                       return Measured{(*exact)[part], 0};
                     })},
            true,
            answer == AnswerIs::kExact ? std::nullopt : unless_over_budget(solve)};
  }
  if (answer != AnswerIs::kInDoubt) return {estimate_importance(problem, seed, seconds / 2, progress)};
  return {{{},
           "Importances are withheld: samples may miss some of the ways to the outcome here, and with them "
           "the parts that matter most."}};
}

}  // namespace

FoundImportance find_importance(const Problem& problem, AnswerIs answer, std::uint64_t seed, double seconds,
                                const Progress& progress) {
  const std::optional<Problem> whole = with_circuits_whole(problem);
  if (!whole) return exact_or_estimated(problem, answer, seed, seconds, progress);
  FoundImportance found = exact_or_estimated(*whole, answer, seed, seconds, progress);
  ByPart<Measured>& all = found.values.parts;
  const Parts parts = problem.network().parts();
  if (!all.empty()) {
    all = by_part(parts, [&](Part part) {
      return parts.match(
          part, [&](ArcId arc) { return all.arcs()[arc]; }, [&](NodeId node) { return all.nodes()[node]; },
          [&](RiskId risk) { return all.risks()[risk]; });
    });
  }
  return found;
}

}  // namespace layercut
