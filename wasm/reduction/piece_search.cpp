#include "reduction/piece_search.hpp"

#include <algorithm>
#include <utility>

namespace layercut {
namespace {

using Way = Skeleton::Way;

constexpr NodeId kNoNode = ~NodeId{0};

// The anchors are the terminals and the nodes examined so far. By Menger's theorem, a node either has three
// disjoint paths to anchors, or is cut off from them all by two nodes at most, which are the ends of a piece.
// So the first node to be examined in any piece finds it, or a smaller one inside it. The paths are a maximum
// flow in which each node carries one unit, and they get shorter as the anchors multiply.
class PieceSearch {
 public:
  PieceSearch(const Skeleton& graph, std::vector<bool> terminal)
      : graph_(graph),
        anchor_(std::move(terminal)),
        any_terminal_(static_cast<NodeId>(std::find(anchor_.begin(), anchor_.end(), true) - anchor_.begin())),
        marks_(graph.node_count()) {}

  FoundPieces run(double most_steps) {
    for (NodeId first = 0; first < graph_.node_count(); ++first) {
      // Going on from the middle of the longest path keeps a long, thin graph from taking quadratic time.
      for (NodeId node = first; !anchor_[node] && graph_.degree(node) > 0;) {
        if (static_cast<double>(found_.steps) > most_steps) break;
        examine(node);
        if (!path_.empty()) node = path_[path_.size() / 2];
      }
    }
    std::stable_sort(found_.pieces.begin(), found_.pieces.end(),
                     [](const TwoNodePiece& a, const TwoNodePiece& b) { return a.size < b.size; });
    return std::move(found_);
  }

 private:
  // A search enters a node and leaves it as two separate moves, since a path may be using it.
  struct Mark {
    // The node before this one on the path that uses it.
    NodeId fed_by = kNoNode;
    // The last searches to do so.
    std::uint32_t entered = 0;
    std::uint32_t left = 0;
    // The node that was left just before this one was entered, and entered just before this one was left.
    NodeId entered_from = 0;
    NodeId left_after = 0;
  };

  void examine(NodeId start) {
    path_.clear();
    for (int paths = 0; paths < 3; ++paths) {
      const std::uint64_t steps_before = found_.steps;
      const NodeId anchor = nearest_free_anchor(start);
      if (anchor == kNoNode) {
        add_piece(start, found_.steps - steps_before);
        break;
      }
      add_path(start, anchor);
    }
    for (const NodeId node : used_) marks_[node].fed_by = kNoNode;
    used_.clear();
    anchor_[start] = true;
  }

  // Breadth first, in what the paths so far leave free or can give up.
  NodeId nearest_free_anchor(NodeId start) {
    marks_[start].entered = ++search_;
    queue_.assign(1, start);
    for (std::size_t next = 0; next < queue_.size();) {
      const NodeId node = queue_[next++];
      enter(node, node);
      for (Way way = graph_.first(node); way != Skeleton::kNoWay; way = graph_.next(way)) {
        ++found_.steps;
        if (enter(graph_.to(way), node)) return graph_.to(way);
      }
    }
    return kNoNode;
  }

  // Returns whether the node is an anchor at which no path ends yet.
  bool enter(NodeId node, NodeId from) {
    Mark& mark = marks_[node];
    if (mark.entered == search_) return false;
    mark.entered = search_;
    mark.entered_from = from;
    if (mark.fed_by == kNoNode && anchor_[node]) return true;
    const NodeId onward = mark.fed_by == kNoNode ? node : mark.fed_by;
    if (onward == queue_.front()) return false;
    marks_[onward].left = search_;
    marks_[onward].left_after = node;
    queue_.push_back(onward);
    return false;
  }

  void add_path(NodeId start, NodeId anchor) {
    path_.clear();
    for (NodeId node = anchor;;) {
      const NodeId from = marks_[node].entered_from;
      marks_[node].fed_by = from == node ? kNoNode : from;
      path_.push_back(node);
      if (from == start) break;
      node = marks_[from].left_after;
    }
    used_.insert(used_.end(), path_.begin(), path_.end());
  }

  // The ends are the nodes that the last search could enter but not leave.
  void add_piece(NodeId start, std::uint64_t size) {
    TwoNodePiece piece{start, kNoNode, any_terminal_, size};
    for (const NodeId node : used_) {
      if (marks_[node].entered != search_ || marks_[node].left == search_ || node == piece.from) continue;
      piece.to = node;
      if (piece.from == kNoNode) piece.from = node;
    }
    if (piece.from == kNoNode) piece.from = piece.to;
    found_.pieces.push_back(piece);
  }

  const Skeleton& graph_;
  std::vector<bool> anchor_;
  NodeId any_terminal_;
  std::vector<Mark> marks_;
  std::uint32_t search_ = 0;
  std::vector<NodeId> queue_;
  // The nodes of the last path from the node under examination, and of them all.
  std::vector<NodeId> path_;
  std::vector<NodeId> used_;
  FoundPieces found_;
};

}  // namespace

FoundPieces find_pieces(const Skeleton& graph, const std::vector<bool>& terminal, double most_steps) {
  return PieceSearch(graph, terminal).run(most_steps);
}

}  // namespace layercut
