#include "trace/union_trace.hpp"

#include <numeric>
#include <string>
#include <utility>

#include "network/state_vector.hpp"
#include "trace/small_set.hpp"

namespace layercut {
namespace {

std::vector<SmallSet> as_sets(const Network& network, const std::vector<MinimalSet>& paths) {
  check_fits_small_set(coordinate_count(network));
  std::vector<SmallSet> sets;
  sets.reserve(paths.size());
  for (const MinimalSet& path : paths) sets.push_back(small_set(path.coordinates));
  return sets;
}

double all_in_state(const Network& network, SmallSet members, bool working) {
  double product = 1;
  for (; members != 0; members &= members - 1)
    product *= coordinate_probability(network, std::countr_zero(members)).of_state(working);
  return product;
}

// The next choice of as many numbers below `count`, in dictionary order.
bool next_choice(std::vector<std::uint32_t>& chosen, std::size_t count) {
  for (std::size_t i = chosen.size(); i-- > 0;) {
    if (chosen[i] + chosen.size() - i == count) continue;
    std::iota(chosen.begin() + static_cast<std::ptrdiff_t>(i), chosen.end(), chosen[i] + 1);
    return true;
  }
  return false;
}

// The terms cancel to a small part of their size, so the sum carries its rounding errors along (Knuth).
class CarefulSum {
 public:
  void add(double term) {
    const double next = sum_ + term;
    const double taken = next - sum_;
    lost_ += (sum_ - (next - taken)) + (term - taken);
    sum_ = next;
  }
  [[nodiscard]] double value() const { return sum_ + lost_; }

 private:
  double sum_ = 0;
  double lost_ = 0;
};

template <class Visit>
void each_term(const Network& network, const std::vector<SmallSet>& paths, Visit visit) {
  CarefulSum sum;
  for (std::size_t size = 1; size <= paths.size(); ++size) {
    std::vector<std::uint32_t> chosen(size);
    std::iota(chosen.begin(), chosen.end(), 0);
    do {
      SmallSet members = 0;
      for (const std::uint32_t path : chosen) members |= paths[path];
      const double probability = all_in_state(network, members, true);
      sum.add(size % 2 == 1 ? probability : -probability);
      if (!visit(chosen, members, probability, sum.value())) return;
    } while (next_choice(chosen, paths.size()));
  }
}

struct Product {
  SmallSet working;
  SmallSet failed;
};

// Abraham's method: a product in which `earlier` might work is split by the first of its parts that fails.
std::vector<Product> without(const std::vector<Product>& products, SmallSet earlier) {
  std::vector<Product> split;
  for (Product product : products) {
    if ((product.failed & earlier) != 0) {
      split.push_back(product);
      continue;
    }
    for (const std::uint32_t i : members_of(earlier & ~product.working)) {
      split.push_back({product.working, product.failed | only(i)});
      product.working |= only(i);
    }
  }
  return split;
}

std::vector<DisjointProduct> disjoint_products(const Network& network, const std::vector<SmallSet>& paths,
                                               std::size_t most) {
  std::vector<DisjointProduct> all;
  double sum = 0;
  for (std::size_t path = 0; path < paths.size(); ++path) {
    std::vector<Product> products{{paths[path], 0}};
    for (std::size_t earlier = 0; earlier < path; ++earlier) {
      products = without(products, paths[earlier]);
      if (all.size() + products.size() > most)
        throw Refusal("It has more than " + std::to_string(most) + " disjoint products, too many to list.");
    }
    for (const auto [working, failed] : products) {
      const double probability = all_in_state(network, working, true) * all_in_state(network, failed, false);
      sum += probability;
      all.push_back({path, members_of(working), members_of(failed), probability, sum});
    }
  }
  return all;
}

}  // namespace

UnionTrace trace_union(const Network& network, std::size_t most_products) {
  UnionTrace trace{minimal_paths(network, kMostUnionPaths), {}, {}};
  const std::vector<SmallSet> paths = as_sets(network, trace.paths);
  trace.levels.resize(paths.size());
  each_term(network, paths, [&](const auto& chosen, SmallSet /*members*/, double probability, double sum) {
    UnionLevel& level = trace.levels[chosen.size() - 1];
    level = {level.terms + 1, level.total + probability, sum};
    return true;
  });
  trace.products = disjoint_products(network, paths, most_products);
  return trace;
}

std::vector<UnionTerm> trace_union_terms(const Network& network, std::size_t begin, std::size_t end) {
  std::vector<UnionTerm> terms;
  std::size_t index = 0;
  each_term(network, as_sets(network, minimal_paths(network, kMostUnionPaths)),
            [&](const auto& chosen, SmallSet members, double probability, double sum) {
              if (index >= begin && index < end)
                terms.push_back({chosen, members_of(members), probability, sum});
              return ++index < end;
            });
  return terms;
}

}  // namespace layercut
