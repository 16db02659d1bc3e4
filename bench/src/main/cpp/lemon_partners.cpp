// LEMON on questions about partners, as a Contender. Usage: lemon_partners JOB PROBLEM.
// See Problem.java and Peer.java. Building the network or the gadget is not timed.
#include <lemon/cost_scaling.h>
#include <lemon/matching.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>
#include <sys/resource.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

using Long = long long;

[[noreturn]] static void refuse(const std::string& message) {
  std::fprintf(stderr, "%s\n", message.c_str());
  std::exit(2);
}

// The one problem of a file, whose weights are whole.
struct Problem {
  int rows, columns, edges, maximum, row_least, row_most, column_least, column_most;
  std::vector<int> ends;
  std::vector<Long> weights;

  explicit Problem(const char* path) {
    std::FILE* file = std::fopen(path, "rb");
    if (file == nullptr) refuse(std::string("cannot open ") + path);
    auto next = [&](int bytes) {
      unsigned long long value = 0;
      while (bytes-- > 0) value = value << 8 | getc_unlocked(file);
      return value;
    };
    if (next(4) != 1) refuse("expected one problem in the file");
    for (int* field : {&rows, &columns, &edges, &maximum, &row_least, &row_most, &column_least,
                       &column_most}) {
      *field = static_cast<int>(next(4));
    }
    bool table = edges < 0;
    if (table) edges = rows * columns;
    for (int e = 0; e < edges; e++) {
      ends.push_back(table ? e / columns : next(4));
      ends.push_back(table ? rows + e % columns : next(4));
    }
    for (int e = 0; e < edges; e++) {
      unsigned long long bits = next(8);
      double weight;
      std::memcpy(&weight, &bits, sizeof weight);
      weights.push_back(static_cast<Long>(weight));
    }
    if (std::feof(file)) refuse("the file is cut short");
    std::fclose(file);
  }
};

// Times `total`, which solves and returns the least weight, until the process is ended.
template <typename Run>
[[noreturn]] static void repeat(Run total) {
  std::setvbuf(stdout, nullptr, _IOLBF, 0);
  std::puts("ready");
  for (bool first = true;; first = false) {
    auto start = std::chrono::steady_clock::now();
    Long weight = total();
    std::chrono::nanoseconds elapsed = std::chrono::steady_clock::now() - start;
    if (std::printf("time %lld 1\n", static_cast<Long>(elapsed.count())) < 0) std::exit(0);
    if (first) std::printf("answer thousandths=%lld\n", 1000 * weight);
  }
}

// Each row supplies its one count, and the columns lead to a sink.
template <typename Solver>
[[noreturn]] static void flow(const Problem& problem) {
  using Digraph = lemon::SmartDigraph;
  Digraph network;
  int sink = problem.rows + problem.columns;
  for (int v = 0; v <= sink; v++) network.addNode();
  auto join = [&](int from, int to) {
    network.addArc(Digraph::nodeFromId(from), Digraph::nodeFromId(to));
  };
  for (int e = 0; e < problem.edges; e++) join(problem.ends[2 * e], problem.ends[2 * e + 1]);
  for (int v = problem.rows; v < sink; v++) join(v, sink);
  Digraph::ArcMap<int> upper(network, 1);
  Digraph::ArcMap<Long> cost(network, 0);
  Digraph::NodeMap<int> supply(network, 0);
  for (int e = 0; e < problem.edges; e++) cost[Digraph::arcFromId(e)] = problem.weights[e];
  for (int c = 0; c < problem.columns; c++) {
    upper[Digraph::arcFromId(problem.edges + c)] = problem.column_most - problem.column_least;
    supply[Digraph::nodeFromId(problem.rows + c)] = -problem.column_least;
  }
  for (int r = 0; r < problem.rows; r++) supply[Digraph::nodeFromId(r)] = problem.row_most;
  supply[Digraph::nodeFromId(sink)] =
      problem.columns * problem.column_least - problem.rows * problem.row_most;
  repeat([&] {
    Solver solver(network);
    if (solver.upperMap(upper).costMap(cost).supplyMap(supply).run() != Solver::OPTIMAL) {
      refuse("there is no flow");
    }
    return solver.totalCost();
  });
}

// Tutte's gadget: seats for each vertex, and two ports for each edge. All links of an edge have
// its gain, so a taken edge counts twice and any other once.
[[noreturn]] static void gadget(const Problem& problem) {
  using Graph = lemon::SmartGraph;
  using Gains = Graph::EdgeMap<Long>;
  int seats = problem.row_most;
  bool perfect = problem.row_least == seats;
  Long largest = 0;
  for (Long weight : problem.weights) largest = std::max(largest, std::abs(weight));
  Long reward = problem.maximum && !perfect ? 2 * problem.rows * largest + 1 : 0;
  Graph graph;
  for (int seat = 0; seat < seats * problem.rows; seat++) graph.addNode();
  Gains gain(graph);
  Long once = 0;
  for (int e = 0; e < problem.edges; e++) {
    Long its = reward - problem.weights[e];
    Graph::Node port[] = {graph.addNode(), graph.addNode()};
    gain[graph.addEdge(port[0], port[1])] = its;
    for (int end = 0; end < 2; end++) {
      for (int i = 0; i < seats; i++) {
        Graph::Node seat = Graph::nodeFromId(seats * problem.ends[2 * e + end] + i);
        gain[graph.addEdge(port[end], seat)] = its;
      }
    }
    once += its;
  }
  if (perfect) {
    repeat([&] {
      lemon::MaxWeightedPerfectMatching<Graph, Gains> solver(graph, gain);
      if (!solver.run()) refuse("there is no perfect matching");
      return once - solver.matchingWeight();
    });
  }
  repeat([&] {
    lemon::MaxWeightedMatching<Graph, Gains> solver(graph, gain);
    solver.run();
    return once + reward * (solver.matchingSize() - problem.edges) - solver.matchingWeight();
  });
}

int main(int count, char** arguments) {
  if (count != 3) refuse("usage: lemon_partners JOB PROBLEM");
  // LEMON recurses through nested blossoms, which lie deep where weights tie.
  rlimit stack;
  getrlimit(RLIMIT_STACK, &stack);
  stack.rlim_cur = stack.rlim_max;
  setrlimit(RLIMIT_STACK, &stack);
  std::string job = arguments[1];
  Problem problem(arguments[2]);
  if (job == "NETWORK_SIMPLEX") flow<lemon::NetworkSimplex<lemon::SmartDigraph, int, Long>>(problem);
  if (job == "COST_SCALING") flow<lemon::CostScaling<lemon::SmartDigraph, int, Long>>(problem);
  if (job == "GADGET") gadget(problem);
  refuse("no such job: " + job);
}
