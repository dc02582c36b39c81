// Textbook answers to two questions about NFAs, which may have epsilon moves. Both stop at the first word they find.
//   questions REPEATS inclusion A B         a word of A that B rejects, by forward antichains (De Wulf, Doyen,
//                                           Henzinger and Raskin, 2006), smallest set first
//   questions REPEATS disjointness A B ...  a word of all, by a depth-first search of their product
#include <deque>
#include <optional>
#include <queue>
#include <unordered_set>

#include "input.h"

using Nfa = Dfa;  // The same rows, but a label may repeat.
using Word = std::optional<Ints>;

// It sorts before every other label of a row.
constexpr int EPSILON = -1;
constexpr int NO_PARENT = -1;

template <class Visit>
void forEachHead(const Nfa& nfa, int state, int label, Visit visit) {
  auto labels = nfa.labels.begin();
  int end = nfa.offsets[state + 1];
  int t = std::lower_bound(labels + nfa.offsets[state], labels + end, label) - labels;
  for (; t < end && nfa.labels[t] == label; t++) visit(nfa.heads[t]);
}

// How the search came to each of its nodes.
struct SearchTree {
  Ints parents, labels;

  int add(int parent, int label) {
    parents.push_back(parent);
    labels.push_back(label);
    return parents.size() - 1;
  }

  Ints wordTo(int node) const {
    Ints word;
    for (; node != NO_PARENT; node = parents[node])
      if (labels[node] != EPSILON) word.push_back(labels[node]);
    std::reverse(word.begin(), word.end());
    return word;
  }
};

// Sets of states, sorted and closed under epsilon moves.
class Subsets {
  const Nfa& nfa;
  std::vector<char> isMember;
  Ints members;

  void include(int state) {
    if (!isMember[state]) members.push_back(state);
    isMember[state] = true;
  }

  Ints takeClosure() {
    for (size_t i = 0; i < members.size(); i++) forEachHead(nfa, members[i], EPSILON, [&](int head) { include(head); });
    for (int state : members) isMember[state] = false;
    Ints set = members;
    members.clear();
    std::sort(set.begin(), set.end());
    return set;
  }

 public:
  explicit Subsets(const Nfa& nfa) : nfa(nfa), isMember(nfa.states()) {}

  Ints initial() {
    include(nfa.initial);
    return takeClosure();
  }

  Ints successor(const Ints& set, int label) {
    for (int state : set) forEachHead(nfa, state, label, [&](int head) { include(head); });
    return takeClosure();
  }

  bool accepts(const Ints& set) const {
    return std::any_of(set.begin(), set.end(), [&](int state) { return nfa.accept[state]; });
  }
};

bool isSubset(const Ints& small, const Ints& large) {
  return small.size() <= large.size() && std::includes(large.begin(), large.end(), small.begin(), small.end());
}

// A pair holds a state of `a` and the set that the same word reaches in `b`. A smaller set rejects whatever a larger
// one does, so each state keeps only its minimal sets.
Word findCounterexample(const Nfa& a, const Nfa& b) {
  struct Pair {
    int state;
    Ints set;
    bool isSubsumed;
  };
  std::deque<Pair> pairs;
  std::vector<Ints> antichains(a.states());
  using Entry = std::pair<size_t, int>;  // the size of a pair's set, and the pair's number
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting;
  SearchTree tree;
  Subsets subsets(b);
  Word word;

  auto reach = [&](int parent, int label, int state, const Ints& set) {
    Ints& antichain = antichains[state];
    for (int other : antichain)
      if (isSubset(pairs[other].set, set)) return;
    auto subsume = [&](int other) { return pairs[other].isSubsumed = isSubset(set, pairs[other].set); };
    antichain.erase(std::remove_if(antichain.begin(), antichain.end(), subsume), antichain.end());
    int node = tree.add(parent, label);
    pairs.push_back({state, set, false});
    antichain.push_back(node);
    waiting.push({set.size(), node});
    if (a.accept[state] && !subsets.accepts(set)) word = tree.wordTo(node);
  };

  reach(NO_PARENT, EPSILON, a.initial, subsets.initial());
  while (!word && !waiting.empty()) {
    int node = waiting.top().second;
    waiting.pop();
    const auto& [state, set, isSubsumed] = pairs[node];
    if (isSubsumed) continue;
    Ints successor;
    for (int t = a.offsets[state]; !word && t < a.offsets[state + 1]; t++) {
      int label = a.labels[t];
      bool isNewLabel = t == a.offsets[state] || label != a.labels[t - 1];
      if (label != EPSILON && isNewLabel) successor = subsets.successor(set, label);
      reach(node, label, a.heads[t], label == EPSILON ? set : successor);
    }
  }
  return word;
}

// A tuple of states is one integer, with a digit for each automaton.
class ProductSearch {
  using Tuple = uint64_t;
  const std::vector<Nfa>& nfas;
  std::vector<Tuple> placeValues{1};
  std::unordered_set<Tuple> seen;
  std::vector<std::pair<Tuple, int>> stack;
  SearchTree tree;
  Ints states;  // of the tuple that is being expanded
  int node = NO_PARENT;

  void reach(int label, Tuple tuple) {
    if (seen.insert(tuple).second) stack.push_back({tuple, tree.add(node, label)});
  }

  // Chooses a move on `label` in each automaton from number `i` on.
  void advance(int label, size_t i, Tuple chosen) {
    if (i == nfas.size()) return reach(label, chosen);
    forEachHead(nfas[i], states[i], label, [&](int head) { advance(label, i + 1, chosen + head * placeValues[i]); });
  }

 public:
  explicit ProductSearch(const std::vector<Nfa>& nfas) : nfas(nfas), states(nfas.size()) {
    Tuple initial = 0;
    for (const Nfa& nfa : nfas) {
      if (placeValues.back() > UINT64_MAX / nfa.states()) throw std::overflow_error("a tuple needs over 64 bits");
      initial += nfa.initial * placeValues.back();
      placeValues.push_back(nfa.states() * placeValues.back());
    }
    reach(EPSILON, initial);
  }

  Word findCommonWord() {
    while (!stack.empty()) {
      Tuple tuple = stack.back().first;
      node = stack.back().second;
      stack.pop_back();
      bool allAccept = true;
      for (size_t i = 0; i < nfas.size(); i++) {
        states[i] = tuple / placeValues[i] % nfas[i].states();
        allAccept = allAccept && nfas[i].accept[states[i]];
        Tuple others = tuple - states[i] * placeValues[i];
        forEachHead(nfas[i], states[i], EPSILON, [&](int head) { reach(EPSILON, others + head * placeValues[i]); });
      }
      if (allAccept) return tree.wordTo(node);
      const Nfa& first = nfas[0];
      for (int t = first.offsets[states[0]]; t < first.offsets[states[0] + 1]; t++)
        if (first.labels[t] != EPSILON) advance(first.labels[t], 1, first.heads[t]);
    }
    return std::nullopt;
  }
};

std::string wordAsJson(const Word& word) {
  if (!word) return "\"word\":null";
  std::string labels;
  for (int label : *word) labels += (labels.empty() ? "" : ",") + std::to_string(label);
  return "\"word\":[" + labels + "]";
}

int main(int argc, char** argv) {
  bool isInclusion = std::string(argv[2]) == "inclusion";
  std::vector<Nfa> nfas;
  for (int i = 3; i < argc; i++) nfas.push_back(load(argv[i]));
  auto answer = [&](const std::vector<Nfa>* given) {
    return isInclusion ? findCounterexample((*given)[0], (*given)[1]) : ProductSearch(*given).findCommonWord();
  };
  measure(atoi(argv[1]), [&] { return &nfas; }, answer, wordAsJson);
}
