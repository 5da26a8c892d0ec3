#pragma once

// Birnbaum's importance from its definition, and what mending each part would gain.

#include <cstddef>
#include <optional>
#include <vector>

#include "network/problem.hpp"
#include "network/state_vector.hpp"

namespace layercut {

struct ImportanceRow {
  Probability own;
  // R on the condition that the part works, and that it has failed.
  Probability if_works;
  Probability if_failed;
  double birnbaum;
  // What R gains if the part is made perfect: (1 - p) times that.
  double improvement;
};

struct ImportanceRanking {
  Probability reliability;
  // By coordinate.
  std::vector<ImportanceRow> rows;
  // The coordinates with the greatest Birnbaum importance, and the greatest improvement. Ties are all listed.
  std::vector<std::size_t> most_important;
  std::vector<std::size_t> best_to_mend;
};

struct ImportanceTrace {
  ImportanceRanking given;
  // Where a most important part is also best to mend: the same network with the first such part raised to the
  // least of 0.9, 0.99 and so on at which it is still most important and no longer best to mend, if any.
  std::optional<ImportanceRanking> mended;
  std::size_t mended_coordinate = 0;
};

// Each exact solution may take `seconds`.
ImportanceTrace trace_importance(const Problem& problem, double seconds);

}  // namespace layercut
