#include "importance/importance.hpp"

#include <cstdint>

#include "basics/refusal.hpp"
#include "importance/exact_importance.hpp"

namespace layercut {

FoundImportance find_importance(const Problem& problem, AnswerIs answer, std::uint64_t seed, double seconds,
                                const Progress& progress) {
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

}  // namespace layercut
