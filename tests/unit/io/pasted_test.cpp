// Text as people type it and programs print it, and the formats that describe a graph.
#include "io/expect.hpp"

using namespace tsp12;
using namespace tsp12::testing;

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long text is written over several lines
namespace {

constexpr const char* paw_from_zero = "0 1 2 3 | 0-1 0-2 1-2 2-3";

void all_read_as(const std::string& expected, std::initializer_list<const char*> texts,
                 const ReadOptions& options = {}) {
  for (const char* text : texts) reads_as(text, expected, options);
}

}  // namespace

TEST_CASE("matrices as programs print them", "[io]") {
  all_read_as(paw, {"array([[0., 1., 1., 2.],\n  [1., 0., 1.,\n 2.],\n [1., 1., 0., 1.],\n [2., "
                    "2., 1., 0.]], dtype=float32)",
                    "import numpy as np\nD = np.array([\n[0,1,1,np.inf],  # "
                    "A\n[1,0,1,float('inf')],\n[1,1,0,1],\n[2,2,1,0]\n])\nprint(D)",
                    "[[False True True False]\n [True False True False]\n [True True False True]\n "
                    "[False False True False]]",
                    "m <- matrix(c(0,1,1,2, 1,0,1,2,\n  1,1,0,1, 2,2,1,0), nrow = 4, byrow = TRUE)",
                    "rbind(c(0,1,1,2), c(1,0,1,2), c(1,1,0,1), c(2,2,1,0))",
                    ">> A\n\nA =\n\n  0 1 1 0\n  1 0 1 0\n  1 1 0 1\n  0 0 1 0\n",
                    "A = [0, 1, 1, 0; ...\n 1, 0, 1, 0; ...\n 1, 1, 0, 1; ...\n 0, 0, 1, 0];",
                    "Out[3]= {{0, 1, 1, 0}, {1, 0, 1, 0}, {1, 1, 0, 1}, {0, 0, 1, 0}}",
                    "int graph[4][4] = { {0,1,1,0}, {1,0,1,0}, {1,1,0,1}, {0,0,1,0} };",
                    "0 1 1 2; 1 0 1 2; 1 1 0 1; 2 2 1 0",
                    "[1,] . 1 1 .\n[2,] 1 . 1 .\n[3,] 1 1 . 1\n[4,] . . 1 .\n",
                    ",x,x,\nx,,x,\nx,x,,x\n,,x,\n", "1 1 2\n1 2\n1\n", "1\n1 1\n2 2 1\n",
                    "0,,,\n1,0,,\n1,1,0,\n2,2,1,0\n",
                    "pd.DataFrame([[0,1,1,2],[1,0,1,2],[1,1,0,1],[2,2,1,0]], index=['a'])",
                    "Distances between my four cities\n0 1 1 2\n1 0 1 2\n1 1 0 1\n2 2 1 0\n",
                    R"({"matrix": [[0,1,1,null],[1,0,1,0],[1,1,0,1],[null,0,1,0]]})"});
  all_read_as(named_paw,
              {"A 0110\nB 1010\nC 1101\nD 0010\n",
               "to A B C D\nfrom\nA 0 1 1 0\nB 1 0 1 0\nC 1 1 0 1\nD 0 0 1 0\n",
               "  A B C\nB 1\nC 1 1\nD 2 2 1\n", "A: 0 1 1 0\nB: 1 0 1 0\nC: 1 1 0 1\nD: 0 0 1 0\n",
               "   A  B  C  D\nA  0  1  1  2\nB  1  0  1  2\nC  1  1  0  1\nD  2  2  1  0\n\n[4 "
               "rows x 4 columns]\n",
               "cities = ['A','B','C','D']\nd = [[0,1,1,2],[1,0,1,2],[1,1,0,1],[2,2,1,0]]",
               "\tA\tB\tC\tD\nA\t\t✓\t✓\nB\t\t\t✓\nC\t\t\t\t✓\nD\n",
               "\\begin{tabular}{c|cccc}\n & A & B & C & D \\\\ \\hline\nA & - & 1 & 1 & 2 \\\\\nB "
               "& 1 & -- & 1 & 2 \\\\\n"
               "C & 1 & 1 & - & $1$ \\\\\n\\textbf{D} & 2 & 2 & 1 & - \\\\\n\\end{tabular}"});
  refuses("[[0 1 1 ... 2 2]\n [1 0 1 ... 2 2]\n ...\n [2 2 2 ... 1 0]]",
          "line 1: the text was shortened");
  refuses("[[0,1,1,2],\n[1,0,1,2],\n[1,1,0", "line 3: the file ends before ]");
  refuses("[[0,1,1,2],\n[1,0,1],\n[1,1,0,1],\n[2,2,1,0]]", "line 2: this row of the matrix has 3");
  refuses(",A,B,C\nA,,1,x\nB,1,,1\nC,x,1,\n", "mixes ticks with numbers");
  refuses("a = [[1,2],[2,3]]\nb = [[3,4],[4,5]]", "line 2: this is a second table");
}

TEST_CASE("under a threshold, 0 is no edge unless two cities are in one place", "[io]") {
  reads_as("0 3 4 0\n3 0 5 0\n4 5 0 6\n0 0 6 0\n", paw, up_to(9));
  reads_as("0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n", "1 2 3 4 | 1-2 1-4 2-3 3-4", up_to(1));
  reads_as("0 0 4 9\n0 0 4 9\n4 4 0 5\n9 9 5 0\n", paw, up_to(5));
}

TEST_CASE("edges and neighbours as people write them", "[io]") {
  all_read_as(
      paw, {"Graph[{1 <-> 2, 1 <-> 3, 2 \\[UndirectedEdge] 3, 3 <-> 4}]", "{1-2, 1-3, 2-3, 3-4}",
            "E = \\{(1,2), (1,3), (2,3), (3,4)\\}", "1 2, 1 3, 2 3, 3 4", "1,2; 1,3; 2,3; 3,4",
            "(2,1)  1\n(3,1)  1\n(3,2)  1\n(4,3)  1\n", "[1] 1--2 1--3 2--3\n[4] 3--4\n",
            "  from to\n1    1  2\n2    1  3\n3    2  3\n4    3  4\n", "4\n4\n1 2\n1 3\n2 3\n3 4\n",
            "4 4\n2 3\n1 3\n1 2 4\n3\n", "1 2 2 3\n2 2 1 3\n3 3 1 2 4\n4 1 3\n"});
  all_read_as(named_paw,
              {"Edges: A-B, A-C, B-C, C-D", "A,B;\nA,C;\nB,C;\nC,D\n",
               "A -> B, C\nB -> C\nC -> D\n", "A -> B -> C -> A\nC -> D\n",
               "1. A - B\n2. A - C\n3. B - C\n4. C - D\n", "- A, B\n- A, C\n- B, C\n- C, D\n",
               "'A','B'\n'A','C'\n'B','C'\n'C','D'\n", "A:\n  - B\n  - C\nB:\n  - C\nC:\n  - D\n",
               "node,neighbours\nA,\"B,C\"\nB,\"A,C\"\nC,\"A,B,D\"\nD,C\n",
               "G = nx.Graph()\nG.add_edge('A', 'B')\nG.add_edge('A', 'C')\nG.add_edge('B', "
               "'C')\nG.add_edge('C', 'D')\n",
               R"({"A": {"B": 1, "C": 1, "D": 2}, "B": {"C": 1, "D": 2}, "C": {"D": 1}})",
               "defaultdict(<class 'set'>, {'A': {'B', 'C'}, 'B': {'C'}, 'C': {'D'}, 'D': set()})",
               "Roads\nA 2\nB {}\nC {}\nB 1\nC {}\nC 1\nD {}\nD 0\n",
               "{'A': ['B',\n 'C'],\n 'B': ['A',\n 'C'],\n 'C': ['A',\n 'B',\n 'D']}",
               "source  target\n------  ------\nA  B\nA  C\nB  C\nC  D\n",
               "==  ====\nde  vers\n==  ====\nA  B\nA  C\nB  C\nC  D\n==  ====\n",
               "from,to,linked\nA,B,yes\nA,C,yes\nB,C,yes\nC,D,yes\nA,D,no\n"});
  all_read_as(
      paw_from_zero,
      {"[[1,2],[0,2],[0,1,3],[2]]",
       "{0: {1: {}, 2: {}}, 1: {0: {}, 2: {'weight': 3}}, 2: {3: {}}, 3: {}}",
       "[(0, 1, {'weight': 2}), (0, 2, {}), (1, 2, {}), (np.int64(2), np.int64(3), {})]",
       "Adjacency list:\nVertex 0: 1 2\nVertex 1: 0 2\nVertex 2: 0 1 3\nVertex 3: 2\n",
       "0 -> 1 -> 2 -> NULL\n1 -> 0 -> 2 -> NULL\n2 -> 0 -> 1 -> 3 -> NULL\n3 -> 2 -> NULL\n",
       "Graph 1, order 4.\n4 4\n0 1  0 2  1 2\n2 3\n"});
  reads_as("g = {'A': [('B', 3), ('C', 4), ('D', 9)], 'B': [('C', 5)], 'C': [('D', 1)]}", named_paw,
           up_to(5));
  all_read_as("1 2 3 4 5 | 1-2 2-3",
              {"V = {1,2,3,4,5}\nE = {{1,2},{2,3}}", "n = 5\nedges = [[1,2],[2,3]]",
               "Graph[{1,2,3,4,5}, {1 -> 2, 2 -> 3}]"});
  reads_as("A - 1\nB - 1\nB - 2\n", "A 1 B 2 | A-1 1-B B-2");
  reads_as("a,hub,red\nb,hub,blue\nc,hub,red\n", "a hub b c | a-hub hub-b hub-c");
  reads_as("a,hub,x\nb,hub,y\nc,hub,z\n", "a hub b c | a-hub hub-b hub-c");
  reads_as("pupil,tutor,since\nAnn,Zed,2024-01-01\nBob,Zed,2024-01-02\n",
           "Ann Zed Bob | Ann-Zed Zed-Bob");
  reads_as("e A B\ne A C\ne A D\n", "A B C D | A-B A-C A-D");
  all_read_as(named_paw, {"A: B, C\nB: A, C\nC: A\n  B, D\nD: C\n",
                          "A:\tB\tC\nB:\tA\tC\nC:\tA\n\tB\tD\nD:\tC\n",
                          "A: [B, C]\nB: [A, C]\nC: [A\nB, D]\nD: [C]\n"});
  reads_as("id_x,id_y\n1,2\n1,3\n2,3\n3,4\n", paw);
  reads_as("New York - Reno\nReno - Saint-Malo\n",
           "New York Reno Saint-Malo | New York-Reno Reno-Saint-Malo");
  CHECK(read_instances("Graph 1, order 3.\n011\n101\n110\n\nGraph 2, order 3.\n000\n000\n000\n")
            .graph_count == 2);
}

TEST_CASE("signs that belong to names or to a matrix stay there", "[io]") {
  all_read_as(named_paw, {"A - 1 1 2\nB 1 - 1 2\nC 1 1 - 1\nD 2 2 1 -\n",
                          "A|-|1|1|2\nB|1|-|1|2\nC|1|1|-|1\nD|2|2|1|-\n"});
  reads_as("a-x,0,1,2\nb-x,1,0,1\nc-x,2,1,0\n", "a-x b-x c-x | a-x-b-x b-x-c-x");
  reads_as("R1: Lab;Hall\nHall;R2: Gym\nR2: Gym;R3: Bar\nR3: Bar;Hall\n",
           "R1: Lab Hall R2: Gym R3: Bar | R1: Lab-Hall Hall-R2: Gym Hall-R3: Bar R2: Gym-R3: Bar");
  reads_as("R1: Lab,R-2\nR-2,R1: Gym\nR1: Gym,Hall\nR1: Bar,Hall\nHall,R1: Lab\n",
           "R1: Lab R-2 R1: Gym Hall R1: Bar | R1: Lab-R-2 R1: Lab-Hall R-2-R1: Gym R1: Gym-Hall "
           "Hall-R1: Bar");
  reads_as("A: B, C\nB: A, C\nC:\n  A, B\n", "A B C | A-B A-C B-C");
  reads_as("1. Reno -> St. Paul\n2. Reno -> Tulsa\n",
           "Reno St. Paul Tulsa | Reno-St. Paul Reno-Tulsa");
  reads_as("10 30 70\n0 1 2\n1 0 1\n2 1 0\n", "10 30 70 | 10-30 30-70");
  for (const char* name :
       {"GO:", "Saint-", "JFK - ", "f(x) ", "[1] ", "R&D ", "l'", "http://x.org/?a=", "(a) "}) {
    const auto named = [&](const std::string& text) { return replaced(text, '@', name); };
    reads_as(named("@a,@b\n@b,@c\n@c,@a\n"), named("@a @b @c | @a-@b @a-@c @b-@c"));
  }
}

TEST_CASE("two readings that fit are put to the user, and none is taken by default", "[io]") {
  const std::string cycle = "[[1,3],[0,2],[1,3],[0,2]]";
  refuses(cycle, "choose the format “edges” or “adjacency”");
  reads_as(cycle, "0 1 2 3 | 0-1 0-3 1-2 2-3", as("adjacency"));
  reads_as(cycle, "0 1 2 3 | 0-2 1-3", as("edges"));
  refuses("Paris,48.85,2.35\nLyon,45.76,4.84\nNice,43.70,7.27\n", "“points” or “lat-lon”",
          up_to(450));
  refuses("City,Country\nParis,France\nLyon,France\nRome,Italy\n", "a table of cities");
  refuses("The quick brown fox jumps\nover the lazy dog and\nruns far away from here\n",
          "for example");
  refuses("1 1 2\n2 1 3\n3 2 3\n4 3 4\n", "not clear which columns");
  refuses("road,here,there\nN7,A,B\nN8,A,C\nN9,A,D\n", "choose two columns");
  refuses(",A,B,C,D\nA,0,1,1,2\nA,0,1,1,2\nB,1,0,1,2\nC,1,1,0,1\nD,2,2,1,0\n", "line 3");
  refuses("*Vertices 3\n*Vertices 3\n*Edges\n1 2\n", "before any edges");
  refuses("1 - 1 2 2 1\n2 1 - 1 2 2\n3 2 1 - 2 2\n4 2 2 2 - 1\n5 1 2 2 1 -\n", "like a matrix");
  refuses("[[0,0,1,2],[1,2,2,3]]", "looks like a matrix");
  refuses("connected,from,to\n1,a,b\n0,a,c\n?,b,c\n1,c,d\n", "line 4: expected 1 or 0");
  refuses("name: Bob\nage: 31\ncity: Paris\n", "names with their values");
  refuses(R"([{"id":1,"name":"a"},{"id":2,"name":"b"},{"id":3,"name":"c"}])", "a table of cities");
  refuses("1,Ann\n2,Bob\n3,Cy\n", "a table of cities");
  refuses("<1,2>\n<2,3>\n<3,4>\n", "this notation is not read");
  refuses("[3, 1, 4, 2]", "unexpected “3 1 4 2”");
  CHECK(read_instances("1 2\n2 3\n3 1\n").other_formats == std::vector<std::string>{"points"});
}

TEST_CASE("a shape that is not known is refused, with a form that works", "[io]") {
  for (const char* text : {R"({"title": "x", "graph": {"a": ["b"], "b": ["c"]}})",
                           R"({"towns": ["a", "b", "c"], "roads": [["a", "b"], ["b", "c"]]})",
                           R"({"from": ["a", "b", "c"], "to": ["b", "c", "a"]})",
                           R"({"a": {"near": ["b", "c"]}, "b": {"near": ["c"]}})",
                           "[[[0, 0], [0, 1]], [[0, 1], [1, 1]]]", "[[1, [2, 3]], [2, [3]]]",
                           "a:\n  b: 1\n  c: 2\nb:\n  c: 1\n", "A[Ash] --- B[Elm]\nB --- C[Fir]\n",
                           "a -->|bus| b\nb -->|tram| c\n"}) {
    refuses(text, "for example");
  }
}

TEST_CASE("no word is dropped or split without a notice that quotes it", "[io]") {
  reads_as("a -> Gate 1\nb -> Gate 2\n", "a Gate 1 b Gate 2 | a-Gate 1 b-Gate 2");
  reads_as("a (UK) -> b\na (US) -> b\n", "a (UK) b a (US) | a (UK)-b b-a (US)");
  reads_as("Pau: Gap, Nil\nGap: Nil\n", "Pau Gap Nil | Pau-Gap Pau-Nil Gap-Nil");
  reads_as("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n(1, 1) (0, 0) {}\n",
           "(0, 0) (0, 1) (1, 1) | (0, 0)-(0, 1) (0, 0)-(1, 1) (0, 1)-(1, 1)");
  notes("Pau -> Gap 450\nGap -> Nice 90\n", "“Gap 450” was split");
  notes("Pau: Le Mans\nGap: Pau\n", "“Le Mans” was split");
  notes("a: b c\nb: c\nc: none\n", "“none” was read as no city");
  notes("1 to 2\n2 to 3\n", "columns ignored: “to”");
}

TEST_CASE("points", "[io]") {
  all_read_as(paw,
              {"x,y\n0,0\n0,30\n20,20\n50,20\n", "[(0, 0), (0, 30), (20, 20), (50, 20)]",
               "1 0 0\n2 0 30\n3 20 20\n4 50 20\n",
               R"([{"x":0,"y":0},{"x":0,"y":30},{"y":20,"x":20},{"x":50,"y":20}])",
               "4\n0 0\n0 30\n20 20\n50 20\n", "X;Y\n0,5;0\n0,5;30\n20;20\n50;20\n"},
              up_to(30));
  all_read_as(paw,
              {"0 0\n0 30\n20 20\n50 20\n", "x,y\n0,0\n0,30\n20,20\n50,20\n70,70\n",
               "id,x,y\n1,0,0\n2,0,30\n3,20,20\n4,50,20\nMean,17.5,17.5\n"},
              up_to(30));
  reads_as("{'A': (0, 0), 'B': (0, 30), 'C': (20, 20), 'D': (50, 20)}", named_paw, up_to(30));
  reads_as("A 0 0\nB 0 30\nC 20 20\nD 50 20\n", named_paw, up_to(30));
  reads_as("0.1 0\n0.4 0\n0.8 0\n", "1 2 3 | 1-2", up_to(0.3));
  // Paris is 392 km from Lyon, and Lyon 298 km from Nice.
  const std::string places =
      "Longitude,Latitude,City\n2.35,48.85,Paris\n4.84,45.76,Lyon\n7.27,43.70,Nice\n";
  reads_as(places, "Paris Lyon Nice | Lyon-Nice", up_to(385));
  reads_as(places, "Paris Lyon Nice | Paris-Lyon Lyon-Nice", up_to(395));
  reads_as("lat,lon\n0,179.9\n0,-179.9\n89.95,0\n89.95,180\n", "1 2 3 4 | 1-2 3-4", up_to(25));
  refuses(places, "give a threshold in kilometres");
  refuses("x,y\nNaN,1\n2,2\n3,3\n4,4\n", "line 2: expected a city and its two", up_to(1));
  refuses("x,y,z\n0,0,1\n1,1,1\n2,2,2\n", "three dimensions", up_to(1));
  refuses("lat,lon\n1,2\n100,2\n3,4\n", "line 3: expected a latitude", up_to(1));
  refuses("x,y\n1.5,2\n3,4\n5\n", "line 4: expected a city and its two coordinates", up_to(1));
  const auto range =
      read_instances("0 5 9\n5 0 6\n9 6 0\n", up_to(0)).distances.value_or(DistanceRange{});
  CHECK((range.suggested == 6 && range.longest == 9));
}

TEST_CASE("DOT, Pajek, GEXF, TGF and JSON", "[io]") {
  all_read_as(
      named_paw,
      {"/* it's */ strict digraph \"g\" {\n node [shape=box]; rankdir=LR\n A:n -> {B C} "
       "[label=\"x]\"]\n\tB->C->D // }\n}",
       "graph{ 1[label=A] 2[label=\"B\"] subgraph s { 3 [label=C] } 4 [label=D, tip=<<b>(</b>>]; "
       "1,2--3; 1--2; 3--4 }",
       "*Network x\n*Vertices 4\n1 \"A\" 0 0\n2 B\n3 C\n4 D\n*Arcslist\n1 2 3\n*Edges\n2 3 1 c "
       "Blue\n3 4\n",
       "*vertices 4\n1 A\n2 B\n3 C\n4 D\n*matrix\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n",
       "1 A\n2 B\n3 C\n4 D\n#\n1 2 knows\n1 3\n2 3\n3 4\n",
       R"([{"from":"A","to":"B"},{"from":"A","to":"C"},{"from":"B","to":"C"},{"from":"C","to":"\u0044"}])",
       R"({"nodes":[{"name":"A"},{"name":"B"},{"name":"C"},{"name":"D"}],"links":[[0,1],[0,2],[1,2],{"source":2,"target":3}]})",
       "{'graph': {}, 'nodes': [{'id': 'A'}, {'id': 'B'}, {'id': 'C'}, {'id': 'D'}], 'adjacency': "
       "[[{'id': 'B'}, {'id': 'C'}], [{'id': 'C'}], [{'id': 'D'}], []]}"});
  reads_as(
      "<gexf><graph><attributes class='edge'><attribute id='0' "
      "title='cost'/></attributes><nodes><node id='0' label='A'/>"
      "<node id='1' label='B'/><node id='2'/></nodes><edges><edge source='0' target='1'><attvalue "
      "for='0' value='1'/></edge>"
      "<edge source='1' target='2'><attvalue for='0' value='2'/></edge></edges></graph></gexf>",
      "A B 2 | A-B");
  reads_as("1 2\n2 3\n3 1\n#\n3 4\n", paw);
  reads_as("[{'u': np.int64(1), 'v': np.int64(2)}, {'u': 2, 'v': 3}]", "1 2 3 | 1-2 2-3");
  refuses("graph G {\na -- b\nb -- c\n", "line 3: the file ends before }");
  refuses("graph G {\na -- b\nb -- }", "line 3: the text stops too soon");
  refuses("*Vertices 3\n*Edges\n1 4\n", "line 3: there is no city 4");
  refuses("{\"n\": 3,\n\"edges\": [[1, 3]]}",
          "line 2: there is no city 3: they are numbered from 0");
  refuses("{\"n\": 3, \"edges\": [[1, 2], [0", "cut short");
  refuses(R"({"nodes": ["a", "b", "c"], "links": [{"source": "a", "target": "z"}]})",
          "no city “z”");
  refuses("graph " + std::string(100, '{') + std::string(100, '}'), "nested too deeply");
}

TEST_CASE("names that differ only in letter case stay apart", "[io]") {
  reads_as("a,A\nA,b\n", "a A b | a-A A-b");
  notes("from,to\nÉvry,Lyon\nLyon,évry\n", "“Évry” and “évry” differ only in letter case");
  CHECK(notices("from,to\nÉvry,Lyon\nLyon,Evry\n").empty());
}
// NOLINTEND(bugprone-suspicious-missing-comma)
