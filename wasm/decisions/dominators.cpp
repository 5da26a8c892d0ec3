#include "decisions/dominators.hpp"

#include <algorithm>
#include <numeric>

#include "basics/lists.hpp"

namespace layercut {
namespace {

using Vertex = std::uint32_t;

// Vertices are numbered as a depth-first search meets them.
struct SearchTree {
  std::vector<Vertex> number_of;
  std::vector<Vertex> vertex_at;
  std::vector<Vertex> parent;

  SearchTree(const Lists<Vertex>& out, Vertex root) : number_of(out.count(), kUnreached) {
    std::vector<std::pair<Vertex, Vertex>> stack{{root, 0}};
    while (!stack.empty()) {
      const auto [vertex, from] = stack.back();
      stack.pop_back();
      if (number_of[vertex] != kUnreached) continue;
      number_of[vertex] = static_cast<Vertex>(vertex_at.size());
      vertex_at.push_back(vertex);
      parent.push_back(from);
      for (const Vertex next : out.of(vertex)) stack.emplace_back(next, number_of[vertex]);
    }
  }
};

// The part of the search tree that is done with, and its semidominators.
struct Forest {
  std::vector<Vertex> semi;
  std::vector<Vertex> least;
  std::vector<Vertex> ancestor;
  std::vector<Vertex> path;

  explicit Forest(std::size_t size) : semi(size), ancestor(size, kUnreached) {
    std::iota(semi.begin(), semi.end(), 0);
    least = semi;
  }

  // The vertex with the least semidominator on the way up from this one. Shortens that way.
  Vertex evaluate(Vertex vertex) {
    if (ancestor[vertex] == kUnreached) return vertex;
    for (Vertex at = vertex; ancestor[ancestor[at]] != kUnreached; at = ancestor[at]) path.push_back(at);
    for (; !path.empty(); path.pop_back()) {
      const Vertex at = path.back();
      if (semi[least[ancestor[at]]] < semi[least[at]]) least[at] = least[ancestor[at]];
      ancestor[at] = ancestor[ancestor[at]];
    }
    return least[vertex];
  }
};

}  // namespace

std::vector<Vertex> immediate_dominators(std::uint32_t vertex_count,
                                         const std::vector<std::pair<Vertex, Vertex>>& edges, Vertex root) {
  const Lists<Vertex> out(vertex_count, [&](auto add) {
    for (const auto& [from, to] : edges) add(from, to);
  });
  const Lists<Vertex> in(vertex_count, [&](auto add) {
    for (const auto& [from, to] : edges) add(to, from);
  });
  const SearchTree tree(out, root);
  const auto reached = static_cast<Vertex>(tree.vertex_at.size());
  Forest forest(reached);
  std::vector<Vertex> dominator(reached);
  std::vector<std::vector<Vertex>> buckets(reached);
  for (Vertex at = reached; at-- > 1;) {
    for (const Vertex before : in.of(tree.vertex_at[at])) {
      if (tree.number_of[before] == kUnreached) continue;
      forest.semi[at] = std::min(forest.semi[at], forest.semi[forest.evaluate(tree.number_of[before])]);
    }
    buckets[forest.semi[at]].push_back(at);
    const Vertex parent = forest.ancestor[at] = tree.parent[at];
    for (const Vertex waiting : std::exchange(buckets[parent], {})) {
      const Vertex least = forest.evaluate(waiting);
      dominator[waiting] = forest.semi[least] < forest.semi[waiting] ? least : parent;
    }
  }
  std::vector<Vertex> result(vertex_count, kUnreached);
  for (Vertex at = 0; at < reached; ++at) {
    if (dominator[at] != forest.semi[at]) dominator[at] = dominator[dominator[at]];
    result[tree.vertex_at[at]] = tree.vertex_at[dominator[at]];
  }
  return result;
}

}  // namespace layercut
