#include <numeric>

#include "graph/random.hpp"
#include "io/describe.hpp"
#include "support/catch.hpp"

using namespace tsp12;
using namespace tsp12::testing;

namespace {

// Names that a spreadsheet, a page or one of the readers could take for something else.
std::vector<std::string> awkward_names() {
  return {"<img onerror=x>",
          "=1+1",
          "'=1+1",
          "@a",
          "-1",
          "+",
          "a_b%",
          "#tag",
          "%",
          "Ray, B.",
          "a;b",
          "a|b",
          "say \"hi\"",
          "\"",
          "source",
          "target",
          "e",
          "p",
          "c",
          "graph [",
          "{'a': 1}",
          "Zoé",
          "北京",
          "007",
          "1.0",
          "2",
          "0.5",
          "1 2",
          "3 #4",
          "EOF",
          "TYPE : TOUR",
          "---",
          "```",
          "\\",
          "tour",
          "EDGE_DATA_SECTION",
          "<graphml>",
          "MatrixMarket",
          "e 1 2",
          "p edge 3 3",
          "name"};
}

Instance random_instance(Random& random) {
  const City n = random.between(3, random.below(4) == 0 ? 70 : 9);
  std::vector<Edge> edges(random.below(3 * n));
  for (Edge& edge : edges) edge = {random.below(n), random.below(n)};
  Instance instance;
  instance.graph = Graph(n, edges);
  const int naming = random.below(4);
  if (naming == 0) return instance;
  std::vector<std::string> names = naming == 1 ? awkward_names() : std::vector<std::string>();
  for (int number = 10; names.size() < static_cast<std::size_t>(n); number += 3) {
    names.push_back(std::to_string(number));
  }
  if (naming != 2) random.shuffle(names);
  names.resize(n);
  instance.labels = names;
  return instance;
}

Instance square() { return read_one("source,target\n=A,B\nB,\"C, c\"\n\"C, c\",D\n"); }

std::string scored(const std::string& text, const Instance& instance = square()) {
  return outcome([&] {
    std::string cities;
    for (const City city : read_tour(text, instance)) cities += std::to_string(city);
    return cities;
  });
}

}  // namespace

TEST_CASE("every written instance and tour reads back the same", "[io]") {
  Random random(7);
  for (int round = 0; round < 600; ++round) {
    const Instance instance = random_instance(random);
    for (const std::string format :
         {"hcp", "tsp", "dimacs", "edges", "graph6", "sparse6", "dot", "json"}) {
      const std::string text = write_instance(instance, format);
      INFO(text);
      Instance expected = instance;
      if (!io::is_one_of(format, "edges dot json")) expected.labels.clear();
      REQUIRE(outcome([&] { return describe(read_one(text)); }) == describe(expected));
      if (format != "edges") REQUIRE(read_one(text).notices.empty());
    }
    Tour tour(instance.graph.n());
    std::iota(tour.begin(), tour.end(), 0);
    random.shuffle(tour);
    for (const char* format : {"tour", "csv", "json"}) {
      const std::string text = write_tour(instance, tour, format);
      INFO(text);
      REQUIRE(read_tour(text, instance) == tour);
      REQUIRE_THROWS_WITH(read_one(text), ContainsSubstring("is a tour"));
    }
  }
}

TEST_CASE("a name made of two others does not read back as a list of neighbours", "[io]") {
  for (const char* name : {"A,C", "A C", "C; A", "['A', 'C']"}) {
    Instance path = read_one("A,B\nC,D\n");
    path.labels[1] = name;
    CHECK(describe(read_one(write_instance(path, "edges"))) == describe(path));
  }
}

TEST_CASE("written files are what other programs expect", "[io]") {
  // The examples of nauty's formats.txt, and its special padding, as nauty-copyg writes it.
  CHECK(write_instance(read_one("DQc"), "graph6") == "DQc\n");
  CHECK(write_instance(read_one(":Fa@x^"), "sparse6") == ":Fa@x^\n");
  CHECK(write_instance(read_one("CW"), "sparse6") == ":CoJ\n");

  const Instance path = read_one("p edge 3 1\ne 1 2\n");
  CHECK(write_instance(path, "tsp") ==
        "NAME : tsp12\nTYPE : TSP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EXPLICIT\n"
        "EDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1 2\n1 0 2\n2 2 0\nEOF\n");
  CHECK(write_instance(read_one("a,b\nc,d\nd,a\n"), "edges") == "source,target\na,b\nc,d\na,d\n");
  CHECK(write_instance(path, "dot") == "graph {\n  1;\n  2;\n  3;\n  1 -- 2;\n}\n");
  const std::string json = R"({"n":3,"name":"x","labels":["a","b","c"],"edges":[[0,1]],)"
                           R"("coordinates":[[0.1,-2],[1e+30,0],[0.30000000000000004,1]],)"
                           R"("planted_cover":[[0,2,1]],"planted_matching":[[0,1]]})"
                           "\n";
  CHECK(write_instance(read_one(json), "json") == json);
  CHECK(write_instance(path, "edges") == "1 2\n3\n");
  CHECK(write_tour(square(), {1, 0, 3, 2}, "csv") ==
        "position,city,name,distance_to_next\n1,2,B,1\n2,1,'=A,2\n3,4,D,1\n4,3,\"C, c\",1\n");
  CHECK(write_tour(square(), {1, 0, 3, 2}, "json") ==
        R"({"n":4,"cost":5,"tour":[1,0,3,2],"labels":["=A","B","C, c","D"]})"
        "\n");
}

TEST_CASE("writers refuse what could not be read back", "[io]") {
  Instance large;
  const std::vector<Edge> edges{{5, 299'999}};
  large.graph = Graph(300'000, edges);
  for (const char* format : {"tsp", "graph6"}) {
    CHECK_THROWS_WITH(write_instance(large, format), ContainsSubstring("past the limit of 256 MB"));
  }
  CHECK(read_one(write_instance(large, "sparse6")).graph.edges() == edges);
  CHECK_THROWS_WITH(write_instance(square(), "png"), ContainsSubstring("unknown format"));
  CHECK_THROWS_WITH(write_tour(square(), {0, 1, 1, 2}, "csv"), ContainsSubstring("each of the 4"));
}

TEST_CASE("tours are read as people and programs write them", "[io]") {
  for (const char* text :
       {"TYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n2 1\n4 3 -1\nEOF", "tour_section\r2\r1\r4\r3",
        "2 1 4 3", "2,1,4,3,2", "1 0 3 2", "4\n1 0\n3 2\n", "[1, 0, 3, 2]", "B\n=A\nD\nC, c\n",
        "B,=A,D,\"C, c\"", "Step;Name\n1;B\n2;=A\n3;D\n4;C, c\n",
        R"({"labels": ["tour"], "tour": [1, 0, 3, 2]})"}) {
    INFO(text);
    CHECK(scored(text) == "1032");
  }
  CHECK(scored("30 10 20", read_one("10 20\n20 30\n")) == "201");

  CHECK(scored("DIMENSION: 5\nTOUR_SECTION\n1 2 3 4 5 -1") ==
        "error: line 1: the tour is for 5 cities, and the instance has 4");
  CHECK(scored("TOUR_SECTION\n1\n2\n2\n4\n-1") == "error: line 4: the city 2 comes twice");
  CHECK(scored("TOUR_SECTION\n1\n2\n") == "error: line 3: the list ends after 2 of the 4 cities");
  CHECK(scored("1\n2\n3\n5") == "error: line 4: there is no city “5”");
  CHECK(scored("B\nZ\n") == "error: line 2: there is no city “Z”");
}
