#pragma once

// R as the chance that at least one minimal path works: by inclusion and exclusion, and by disjoint products.

#include <cstddef>
#include <cstdint>
#include <vector>

#include "trace/minimal_sets.hpp"

namespace layercut {

// Each further path doubles the terms.
constexpr std::size_t kMostUnionPaths = 20;

struct UnionTerm {
  // Indices into minimal_paths, and the coordinates that lie on any of them.
  std::vector<std::uint32_t> paths;
  std::vector<std::uint32_t> coordinates;
  // That they all work. It is added for an odd number of paths, and taken away for an even one.
  double probability;
  double sum;
};

// The terms of one number of paths.
struct UnionLevel {
  std::size_t terms = 0;
  double total = 0;
  // After its last term. By Bonferroni's inequalities, it is at least R after adding and at most R otherwise.
  double sum = 0;
};

// The states in which `path` is the first that works, or some of them. No two products share a state.
struct DisjointProduct {
  std::size_t path;
  std::vector<std::uint32_t> working;
  std::vector<std::uint32_t> failed;
  double probability;
  double sum;
};

struct UnionTrace {
  std::vector<MinimalSet> paths;
  std::vector<UnionLevel> levels;
  std::vector<DisjointProduct> products;
};

// Refuses more than kMostUnionPaths paths, or more than `most_products` products.
UnionTrace trace_union(const Network& network, std::size_t most_products);

// Terms `begin` to `end`: single paths first, then pairs, and so on.
std::vector<UnionTerm> trace_union_terms(const Network& network, std::size_t begin, std::size_t end);

}  // namespace layercut
