#include <cmath>
#include <fstream>
#include <sstream>

#include "graph/random.hpp"
#include "io/expect.hpp"
#include "io/text/text.hpp"
#include "support/catch.hpp"
#include "support/skip.hpp"

using namespace tsp12;
using namespace tsp12::testing;

namespace {

std::string hcp(const std::string& format, const std::string& data) {
  return "NAME : x\nTYPE : HCP\nDIMENSION : 4\nEDGE_DATA_FORMAT : " + format +
         "\nEDGE_DATA_SECTION\n" + data;
}

std::string tsp(const std::string& format, const std::string& data) {
  return "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + format +
         "\nEDGE_WEIGHT_SECTION\n" + data;
}

std::string graphml(const std::string& keys, const std::string& body) {
  return "<?xml version='1.0'?>\n<graphml>" + keys + "<graph edgedefault='undirected'>\n" + body +
         "</graph></graphml>\n";
}

}  // namespace

TEST_CASE("numbers are read as strtod reads them", "[io]") {
  for (const char* text : {"0", "-7", "+1.5", ".25", "3.", "1.000000000000000000e+00", "2.5E-3",
                           "0.1", "123456789.123456789", "1e300", "4.9e-324"}) {
    CHECK(io::to_number(text) == std::strtod(text, nullptr));
  }
  CHECK(io::to_number("1,5") == 1.5);
  for (const char* text : {"", "-", ".", "1e", "1,", "1 2", "0x10", "nan", "1e999", "1.2.3"}) {
    CHECK(!io::to_number(text));
  }
}

TEST_CASE("TSPLIB edge lists", "[io]") {
  const std::string edges = "1 2\n1 3\n2 3\n3 4\n";
  for (const char* end : {"-1\nEOF\n", "-1\n", "EOF\n"}) {
    reads_as(hcp("EDGE_LIST", edges + end), paw);
  }
  reads_as("Type of graph: paw\n" + io::lower_case(hcp("EDGE_LIST", edges + "-1\nEOF")), paw);
  reads_as(replaced(hcp("EDGE_LIST", edges + "-1\n"), ' ', "\t"), paw);
  reads_as(hcp("ADJ_LIST", "1 2 3 -1 2\n3 -1\n3 4 -1\n4 -1\n-1\n"), paw);
  reads_as(hcp("EDGE_LIST", "1 2\n-1\n"), "1 2 3 4 | 1-2");
  reads_as(hcp("EDGE_LIST", "1 2 1 3 2\n3 3 4\n-1\n"), paw);
  reads_as(hcp("EDGE_LIST", replaced(edges, ' ', "\n") + "-1\n"), paw);
  reads_as(replaced(hcp("EDGE_LIST", edges + "-1\n"), ':', "="), paw);
  refuses(hcp("EDGE_LIST", "1 2 1\n3 4 1\n-1\n"), "line 6: an edge needs two cities");
  refuses(hcp("EDGE_LIST", "1 2 1 3 2\n3 3\n-1\n"), "line 6: an edge needs two cities");
  notes(hcp("EDGE_LIST", edges + "-1\nFIXED_EDGES :\n1 2\n-1\n"), "fixed edges");
  CHECK(read_one(hcp("EDGE_LIST", "-1")).name == "x");

  refuses(hcp("EDGE_LIST", edges), "line 9: the list ends without -1");
  refuses(hcp("ADJ_LIST", "1 2 3 -1\n"), "line 6: the list ends without -1");
  refuses(hcp("EDGE_LIST", "1 2\n3 5\n-1\n"), "line 7: there is no city 5");
  refuses(hcp("EDGE_LIST", "1 2\n3\n1 4\n2\n-1\n"), "line 7: an edge needs two cities");
  refuses(hcp("EDGE_LIST", "1 2\n-1\n3 4\n-1\n"), "line 8: unexpected");
  refuses("TYPE: HCP\nEDGE_DATA_SECTION\n1 2\n-1\n", "line 2: DIMENSION is missing");
  refuses("TYPE: HCP\nDIMENSION: 4\n", "line 2: the file ends before any edges");
  refuses("TYPE: CVRP\nDIMENSION: 4\n", "TYPE “CVRP” is not supported");
  refuses("TYPE: TOUR\nDIMENSION: 3\nTOUR_SECTION\n1 2 3 -1", "this file is a tour");
}

TEST_CASE("TSPLIB matrices", "[io]") {
  const std::string upper = "1 1 2\n1\n2 1\n";
  const std::string lower = "1 1\n1 2 2 1\n";
  const std::string upper_diagonal = "0 1 1 2 0 1\n2 0 1 0\nEOF\n";
  const std::string lower_diagonal = "0 1 0 1 1 0 2 2 1 9999\n";
  reads_as(tsp("FULL_MATRIX", "0 1 1\n2 1 0 1 2 1 1 0 1 2 2\n1 0\n"), paw);
  for (const char* format : {"UPPER_ROW", "LOWER_COL"}) reads_as(tsp(format, upper), paw);
  for (const char* format : {"LOWER_ROW", "UPPER_COL"}) reads_as(tsp(format, lower), paw);
  for (const char* format : {"UPPER_DIAG_ROW", "LOWER_DIAG_COL"}) {
    reads_as(tsp(format, upper_diagonal), paw);
  }
  for (const char* format : {"LOWER_DIAG_ROW", "UPPER_DIAG_COL"}) {
    reads_as(tsp(format, lower_diagonal), paw);
  }

  const std::string general = tsp("UPPER_ROW", "1 1 30\n7.5 8\n0\n");
  refuses(general, "line 6: the distance between 1 and 4 is 30, not 1 or 2; give a threshold");
  reads_as(general, paw, up_to(7.5));
  refuses(general, "the threshold must be", up_to(NAN));
  refuses(tsp("FULL_MATRIX", "0 1 1 2\n1 0 1 2\n1 2 0 1\n2 2 1 0\n"),
          "line 8: the distances are asymmetric: from 2 to 3");
  refuses(tsp("UPPER_ROW", "1 1 2\n1 2\nEOF\n"), "line 8: the matrix of 4 cities is cut short");
  refuses(tsp("UPPER_ROW", upper + "1\n"), "line 9: the matrix goes on");
  refuses(tsp("FUNCTION", upper), "EDGE_WEIGHT_FORMAT “FUNCTION” is not supported");
}

TEST_CASE("TSPLIB points give the pairs that a comparison of all pairs gives", "[io]") {
  const std::string header = "TYPE: TSP\nDIMENSION: 60\nEDGE_WEIGHT_TYPE: ";
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const std::string type = std::array{"EUC_2D", "CEIL_2D", "ATT"}[round % 3];
    const double threshold = random.below(24) / 2.0;
    std::string text = header + type + "\nNODE_COORD_SECTION\n";
    std::vector<Point> points;
    std::vector<Edge> expected;
    for (City v = 0; v < 60; ++v) {
      const Point p{random.between(-60, 60) / 4.0, random.between(-60, 60) / 4.0};
      text += std::to_string(v + 1) + ' ' + std::to_string(p.x) + ' ' + std::to_string(p.y) + '\n';
      for (City u = 0; u < v; ++u) {
        const double square = std::pow(p.x - points[u].x, 2) + std::pow(p.y - points[u].y, 2);
        const double length = std::sqrt(type == "ATT" ? square / 10 : square);
        const double rounded = type == "EUC_2D" ? std::round(length) : std::ceil(length);
        if (rounded <= threshold) expected.push_back({u, v});
      }
      points.push_back(p);
    }
    std::sort(expected.begin(), expected.end());
    const Instance instance = read_one(text, up_to(threshold));
    CHECK(instance.graph.edges() == expected);
    CHECK(instance.coordinates.at(59).y == points[59].y);
  }
  const std::string three = "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n";
  reads_as(three + "2 1 0\n3 2 0\n", "1 2 3 | 1-2 2-3");
  refuses(three + "2 1 0\n3 3 4\n", "the distance between 1 and 3 is 5");
  refuses(three + "2 1 0\n", "line 5: the list ends after 2 of the 3 cities");
  refuses(three + "2 1 0\n3 2", "line 6: expected a city and its two coordinates");
}

TEST_CASE("DIMACS", "[io]") {
  const std::string edges = "e 1 2\ne 1 3\nc between\ne 2 3\ne 3 4\n";
  for (const char* header :
       {"c x\np edge 4 4\n", "p 4 4\n", "P COL 4 4 11\n", "", "A title\n", "Graph 1\n"}) {
    reads_as(header + edges, paw);
  }
  const std::string twice = edges + "E 2 1\nE 3 1\nE 3 2\nE 4 3\n";
  reads_as("p edge 4 4\n" + twice, paw);
  reads_as("p edge 4 8\n" + twice, paw);
  reads_as("p edge 3 0\n", "1 2 3 |");
  reads_as("p 3 0\n", "1 2 3 |");
  notes(edges, "no “p” line");
  notes("p edge 4 3\n" + edges, "announces 3 edges");
  notes(twice + "e 2 2\n", "loops dropped: 1\nrepeated edges dropped: 4");

  reads_as("p edge 4 8\n" + edges, paw);
  notes("p edge 4 8\n" + edges, "twice the 4 listed");
  reads_as("p edge 4 4\nx 1\nv 2 0.5\n" + edges + "f 1 2\n", paw);
  reads_as("p edge 4 1\ne 0 1\n", "0 1 2 3 | 0-1");
  reads_as("e 0 1\ne 1 2\n", "0 1 2 | 0-1 1-2");

  refuses("p edge 4 7\n" + edges, "line 6: the file ends after 4 of its 7 edges");
  refuses("p edge 4 8\ne 1 2\ne 2 1\ne 1 3\ne 3 1\n", "the file ends after 4 of its 8 edges");
  refuses("p edge 4 2\ne 1 2\ne 3", "line 3: a number is missing");
  refuses("p edge 3 4\n" + edges, "line 6: there is no city 4");
  refuses("p edge 4 2\ne 0 1\ne 1 4\n", "line 2: there is no city 0");
  refuses("p edge 4 1\ne 1 x\n", "line 2: expected a whole number");
  refuses("p edge 2 1\ne 1 2\n", "at least 3 cities");
}

TEST_CASE("edge lists, by number", "[io]") {
  for (const char* header : {"", "Source,Target\n", "u,v\n", "# FromNodeId,ToNodeId\n", "% x\n"}) {
    table_reads_as(header + std::string("3,4\n1,2\n1,3\n2,3\n"), paw);
  }
  reads_as("1 2\n1\t3\n  2   3 # a remark\n3 4\n", paw);
  for (const char* title : {"Edges of my graph", "Graph 1", "2024 network of friends", "Paw"}) {
    reads_as(title + std::string("\n1 2\n1 3\n2 3\n3 4\n"), paw);
  }
  for (const char* units : {"id,id", "(from),(to)"}) {
    reads_as("source,target\n" + std::string(units) + "\n1,2\n1,3\n2,3\n3,4\n", paw);
  }
  reads_as("source,target\nAl,Bo\n1,3\n3,4\n", "Al Bo 1 3 4 | Al-Bo 1-3 3-4");
  reads_as("u v\nAl Bo\nCy Di\n", "Al Bo Cy Di | Al-Bo Cy-Di");
  reads_as("1.0e+00 2.0e+00\n1.0 3.0\n2 3\n3 4\n", paw);
  reads_as("1 2 {}\n1 3 {'a': 1, 'b': 2}\n2 3 {}\n3 4 {}\n", paw);
  reads_as("1 -- 2\n1 -- 3\n2 -- 3\n3 -- 4\n", paw);
  reads_as("1 2 1 99\n1 3 1 98\n2 3 1 97\n3 4 1 96\n", paw);
  reads_as("| a | b |\n|---|---|\n| 1 | 2 |\n| 1 | 3 |\n| 2 | 3 |\n| 3 | 4 |\n", paw);
  reads_as(",0,1\n0,A,B\n1,A,C\n2,B,C\n3,C,D\n", named_paw);
  reads_as("from,to,w\n(id),(id),(kg)\n1,2,5\n1,3,5\n2,3,5\n3,4,5\n", paw);
  for (const char* end : {"-1\n", "-1 -1\n", "EOF\n", "-1\nEOF\n"}) {
    reads_as(std::string("1 2\n1 3\n2 3\n3 4\n") + end, paw);
  }
  reads_as("2 0\n0 1\n", "0 1 2 | 0-1 0-2");
  reads_as("10 2\n2 99999999999\n", "2 10 99999999999 | 2-10 2-99999999999");
  reads_as("1 2\n4 1\n3\n", "1 2 3 4 | 1-2 1-4");
  reads_as("4 4\n1 2\n1 3\n2 3\n3 4\n", paw);
  reads_as("4\n0 1\n1 2\n", "0 1 2 3 | 0-1 1-2");
  notes("1 2\n2 7\n", "unused numbers, not taken as cities: 4");
  notes("1 2\n2 3\n3 l\n", "“l” is not");

  refuses("1 2\n2 3\n3\n3 1\n", "line 3: an edge needs two cities");
  refuses("1,2\n2,3\n3 1\n3,4\n", "line 3: an edge needs two cities");
  refuses("Ann,Bob\nBob,Cyril\nCyr", "line 3: an edge needs two cities");
  refuses("1 2\n2 3\n4\n4 1\n", "line 3: an edge needs two cities");
  refuses("1 2\n2 3 4\n3 4\n4 5\n", "line 2: expected an edge in 2 columns");
  refuses("0.5,1.5,1.5\n2.5,3.1,0.5\n1.5,2,0\n4.5,1,1\n", "choose two columns");
}

TEST_CASE("edge lists, by name", "[io]") {
  const std::string edges = "A,B\nA,C\nB,C\nC,D\n";
  for (const char* header : {"", "SOURCE,TARGET\n", "From,To\n", "node1,node2\n"}) {
    table_reads_as(header + edges, named_paw);
  }
  table_reads_as("Id,Target,Note,Source\n1,B,x y,A\n2,C,,A\n3,C,z,B\n4,D,z,C\n", named_paw);
  table_reads_as("Who,Whom,Year\nA,B,1990\nA,C,1991\nB,C,1992\nC,D,1993\n", named_paw);
  reads_as("sep=;\nSource;Target\nA;B\nA;C\nSource;Target\nB;C\nC;D\n;\n", named_paw);
  reads_as(replaced(edges, ',', " "), named_paw);
  reads_as("\"Ray, B.\", \"say \"\"hi\"\"\"\n\"Big\" Joe,\"Ray, B.\"\n",
           R"(Ray, B. say "hi" "Big" Joe | Ray, B.-say "hi" Ray, B.-"Big" Joe)");
  reads_as("Ray, B;Fox, G\nFox, G;Penn\n", "Ray, B Fox, G Penn | Ray, B-Fox, G Fox, G-Penn");
  reads_as("start,end\nstart,a\na,end\n", "start end a | start-end start-a end-a");
  reads_as("p,e\ne,c\nc,p\n", "p e c | p-e p-c e-c");
  reads_as("<img onerror=x>,=1+1\n=1+1,a_b%\n",
           "<img onerror=x> =1+1 a_b% | <img onerror=x>-=1+1 =1+1-a_b%");
  CHECK(read("source,target\n\"A\nB\",C\nA\xC2\xA0"
             "B,D\n") == "A B C D | A B-C A B-D");
  notes("Source,Target,Type\nA,B,Directed\nB,C,Directed\n", "directed edges");

  notes("Source,Target\n#a,b\nb,c\nc,d\n", "skipped as comments (# or %): 1, the last “a,b”");
  notes("My graph\nof Monday\nsource,target\na,b\nb,c\n", "title: “My graph / of Monday”");
  // A count above names is no city, and the keys of records are no edge.
  reads_as("4\nA B\nA C\nB C\nC D\nD C\n", named_paw);
  reads_as("3 2\n2 1\n1 0\n", "0 1 2 3 | 0-1 1-2 2-3");
  reads_as("4\nA B C\nB A C\nC A B D\nD C\n", named_paw);
  reads_as(R"([{"a":"A","b":"B"}, {"a":"A","b":"C"}, {"a":"B","b":"C"}, {"a":"C","b":"D"}])",
           named_paw);
  refuses("Id,Label\n1,Ann\n2,Bob\n", "a table of cities");
  reads_as("A pp B\nA pd C\nB pp C\nC pp D\n", named_paw);
  notes("a,b # x\nb,c\n", "“b # x” was read as a name");
  refuses("source,target\nA,B\nRay, B.,C\n", "line 3: expected an edge in 2 columns, and found 3");
  refuses("source,target\nA,B\n\"C,D\n", "line 3: a quote is never closed");
  refuses("source,target,n\nA,B,1\nB,C,1\nTotal,,2\n", "line 4: an edge needs two cities");
}

TEST_CASE("the cities are in the columns that are chosen, are so headed, or share values", "[io]") {
  const auto with_columns = [](const char* first, const char* second) {
    return ReadOptions{.format = "", .threshold = {}, .columns = {first, second}};
  };
  const std::string roads = "7,A,B\n8,A,C\n7,B,C\n9,C,D\n";
  for (const char* header : {"", "road,city1,city2\n", "Linie,Von,Nach\n", "bus,here,there\n"}) {
    reads_as(header + roads, named_paw);
  }
  reads_as("bus,here,there,note\n7,A,B,\n8,A,C,\n7,B,C,slow\n9,C,D,\n", named_paw);
  reads_as("A,B,slow\nB,C,\nC,D,slow\nD,E,shut\nE,F,\n", "A B C D E F | A-B B-C C-D D-E E-F");
  for (const char* header : {"line,u,v\n", "line,parent,child\n"})
    reads_as(header + std::string("7,1,2\n8,1,3\n7,2,3\n9,3,4\n"), paw);
  reads_as("person,boss,since\nAl,Di,2021\nBo,Di,2023\n", "Al Di Bo | Al-Di Di-Bo");
  reads_as("Al Di bus\nBo Di tram\nCy Di tram\n", "Al Di Bo Cy | Al-Di Di-Bo Di-Cy");
  reads_as("al knows bo\ncy knows di\n", "al bo cy di | al-bo cy-di");
  reads_as("Who,Whom\nRoom 1: Lab,Hall\nRoom 2: Gym,Hall\n",
           "Room 1: Lab Hall Room 2: Gym | Room 1: Lab-Hall Hall-Room 2: Gym",
           as("edges-with-header"));

  const std::string buses = "bus,here,there\n2,1,2\n1,1,3\n3,2,3\n1,3,4\n";
  refuses(buses, "line 1: it is not clear which columns");
  reads_as(buses, paw, with_columns("Here", "3"));
  refuses(buses, "there is no column “4”", with_columns("2", "4"));
  refuses(buses, "two different columns", with_columns("2", "here"));
  refuses("p edge 3 1\ne 1 2\n", "not in the format “dimacs”", with_columns("2", "3"));
  refuses("name,art,maths\nAnn,12,14\nBob,14,9\nCy,9,11\n", "which columns");
  refuses("line,here,there\nred,1,2\nred,1,3\nblue,2,3\nblue,3,4\n", "which columns");
  refuses("pupil,class,surname\nAnn,3B,Lee\nBob,3B,Ray\nCy,3B,Fox\n", "a table of cities");
  refuses("who,test1,test2\nAnn,12,14\nBob,14,9\nCy,9,11\n", "which columns");
  reads_as("home,away,goals1,goals2\nA,B,1,2\nA,C,2,0\nB,C,0,3\nC,D,3,1\n", named_paw);
  refuses("Full name,score,group\nAnn Lee,12,A\nBob Ray,9,B\nCy Fox,15,A\n", "a table of cities");
  refuses("group,who,mark\nA,Ann,12\nA,Bob,9\nB,Cy,15\n", "a table of cities");
  refuses("group,name,mark\nA,Ann,12.5\nA,Bob,9.5\nB,Cy,15.5\n", "a table of cities");
  refuses("surname,first,age\nLee,Ann,19\nRay,Bob,20\nFox,Cy,19\n", "a table of cities");
  refuses("student,name,year\n41,Ann,1\n57,Bob,2\n63,Cy,1\n", "a table of cities");

  reads_as("1\n4 4\n1 2\n1 3\n2 3\n3 4\n", paw);
  refuses("2\n3 2\n1 2\n2 3\n3 1\n1 3\n", "line 1: “2” counts neither");
}

TEST_CASE("a first row whose names appear nowhere else", "[io]") {
  for (const char* header : {"u,v", "X,Y", "who,whom", "0,1", "Person,Friend"}) {
    const std::string matching = header + std::string("\nA,B\nC,D\n");
    table_reads_as(matching, "A B C D | A-B C-D");
    table_reads_as(matching + "B,C\n", "A B C D | A-B B-C C-D");
  }
  reads_as("u,v\na,b\nc,d\n", "a b c d | a-b c-d");
  notes("head,tail\nant,bee\nbee,cat\n", "line 1: read as a header");
  reads_as("a b\nc d\nd e\n", "a b c d e | a-b c-d d-e");
  reads_as("n1 n20\nn3 n4\nn4 n5\n", "n1 n20 n3 n4 n5 | n1-n20 n3-n4 n4-n5");
  notes("Al Bo\nCy Di\n", "line 1: read as an edge, though it could be a header");
  notes("from,to\nto,the\n", "line 1: read as an edge, though it could be a header");
  notes("start,end\n" + replaced(std::string(1001, '.'), '.', "a,b\n") + "b,end\n",
        "line 1: read as a header");

  refuses("i j\nh g\ng f\n", "appear nowhere else");
  const std::string doubtful = "Al,Bo\nCy,Di\nDi,Ed\n";
  refuses(doubtful, "line 1: “Al” and “Bo” appear nowhere else");
  reads_as(doubtful, "Cy Di Ed | Cy-Di Di-Ed", as("edges-with-header"));
  CHECK(read_one(doubtful, as("edges")).graph.n() == 5);
}

TEST_CASE("a third column is a distance only when it says so or lists all pairs", "[io]") {
  const std::string some = "A,B,1\nA,C,1\nB,C,1.0\nC,D,1\nA,D,2\n";
  const std::string all_listed = "A B C D | A-B A-C A-D B-C C-D";
  for (const char* heading : {"Distance", "cost", "Length (km)"}) {
    table_reads_as("source,target," + std::string(heading) + "\n" + some, named_paw);
  }
  table_reads_as(some + "B,D,2\n", named_paw);
  reads_as("# u,v,cost\n" + some, named_paw);
  reads_as(some, all_listed);
  reads_as("source,target,weight\n" + some, all_listed);
  notes("source,target,weight\n" + some, "“weight” was ignored");
  reads_as("1 2 1\n2 3 1\n1 3 2\n", "1 2 3 | 1-2 2-3");

  const std::string far = "source,target,cost\nA,B,1\nA,C,1\nB,C,3\nC,D,1\nA,D,9\n";
  reads_as(far, all_listed);
  notes(far, "line 4: “cost” was ignored, as “3” is neither");
  reads_as(far, named_paw, up_to(3));
  refuses("source,target,cost\n" + some + "B,A,2\n", "asymmetric: from A to B");
  refuses("source,target,cost\n" + some + "B,D", "line 7: expected an edge in 3 columns");
}

TEST_CASE("matrices", "[io]") {
  for (const char* text :
       {"0,1,1,2\n1,0,1,2\n1,1,0,1\n2,2,1,0\n", "0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n",
        "-,1,1,2\n1,-,1,2\n1,1,-,1\n2,2,1,-\n", ",1,1,2\n1,,1,2\n1,1,,1\n2,2,1,\n",
        "4\n0,1,1,2\n1,0,1,2\n1,1,0,1\n2,2,1,0\n", "1,2,3,4\n0,1,1,2\n1,0,1,2\n1,1,0,1\n2,2,1,0\n",
        ",1,2,3,4\n1,0,1,1,2\n2,1,0,1,2\n3,1,1,0,1\n4,2,2,1,0\n"}) {
    table_reads_as(text, paw);
  }
  const std::string rows = "A,0,1,1,2\nB,1,0,1,2\nC,1,1,0,1\nD,2,2,1,0\n";
  for (const char* header : {"", ",A,B,C,D\n", "A,B,C,D\n", "From/To,A,B,C,D\n"}) {
    table_reads_as(header + rows, named_paw);
    reads_as(replaced(header + rows, ',', "  "), named_paw);
  }
  table_reads_as("A,B,C,D\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n", named_paw);
  table_reads_as(",A,B,C,D\nA,,,,\nB,1,,,\nC,1,1,,\nD,2,2,1,\n", named_paw);
  table_reads_as(",A,B,C,D\n0,0,1,1,2\n1,1,0,1,2\n2,1,1,0,1\n3,2,2,1,0\n", named_paw);
  reads_as("0 1 2\n1 0 1\n2 1 0\n", "1 2 3 | 1-2 2-3");
  reads_as("0;1,5;9\n1,5;0;2\n9;2;0\n", "1 2 3 | 1-2 2-3", up_to(2));
  reads_as("0 1 1 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n", paw);
  notes("0 1 1 0\n0 0 1 0\n0 0 0 1\n0 0 0 1\n", "loops dropped: 1\ndirected edges");

  refuses("0 1 1 2\n1 0 1 2\n1 1 0 1\n", "line 3: the matrix has 4 columns, but ends after 3");
  refuses(",A,B,C,D\nA,0,1,1,2\nB,1,0,1,2\n", "line 3: the matrix has 4 columns");
  refuses("0 1 1 2\n1 0 1\n1 1 0 1\n2 2 1 0\n", "line 2: this row of the matrix has 3 values");
  refuses("0 1 1 2\n1 0 1 2\n1 1 0 1\n2 2 1 0\n1 1 1 1\n", "line 5: the matrix goes on");
  refuses("0 1 0 2\n1 0 1 2\n0 1 0 1\n2 2 1 0\n", "line 1: the distance between 1 and 3 is 0");
  refuses("A,0,1,7\nB,1,0,1\nC,7,1,0\n", "line 1: the distance between A and C is 7");
  refuses("0 1 2\n2 0 1\n2 1 0\n", "line 2: the distances are asymmetric: from 1 to 2");
  refuses(",A,B,C\nB,0,1,2\nA,1,0,1\nC,2,1,0\n", "line 2: the row “B” stands where");
  refuses(",A,B,C,D\nA,0,?,1,2\nB,1,0,1,2\nC,1,1,0,1\nD,2,2,1,0\n", "line 2: expected a distance");
  refuses("0,1,1,0\n?,0,1,0\n1,1,0,1\n0,0,1,0\n", "line 2: expected a distance");
  refuses("C,B,A,\n2,1,0,A\n1,0,1,B\n0,1,2,C\n", "which columns");
  reads_as("NaN,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n", paw);
  refuses("99 3 4 5\n6 99 7 8\n3 5 99 4\n8 7 6 99\n", "line 1: the distance between 1 and 2 is 3");
  refuses("1 2 1\n2 1 1\n1 1 1\n", "choose the format “matrix” or “edges”");
  reads_as("1 2 1\n2 1 1\n1 1 1\n", "1 2 3 | 1-3 2-3", as("matrix"));
}

TEST_CASE("graph6 and sparse6", "[io]") {
  // The examples of nauty's formats.txt.
  for (const char* text : {"DQc\n", ">>graph6<<DQc\n", "Some graphs\nDQc\n"}) {
    reads_as(text, "1 2 3 4 5 | 1-3 1-5 2-4 4-5");
  }
  for (const char* text : {":Fa@x^\n", ">>sparse6<<:Fa@x^\n"}) {
    reads_as(text, "1 2 3 4 5 6 7 | 1-2 1-3 2-3 6-7");
  }
  reads_as("&DI?AO?\n", "1 2 3 4 5 | 1-3 1-5 2-4 4-5");

  const ReadResult many = read_instances("Bw\n\nDQc\n:Fa@x^\nBw\n", {"", std::nullopt, 1, 2});
  CHECK(many.graph_count == 4);
  REQUIRE(many.instances.size() == 2);
  CHECK(many.instances[1].graph.n() == 7);
  refuses("Bw\n", "there is no graph 2", {"", std::nullopt, 1, 1});
  refuses("Bw\nDQ\n", "line 2: read as graph6", {"", std::nullopt, 0, 2});
  refuses("Bw\nBw\nD 1\n", "line 3: “ 1” cannot be", {"", std::nullopt, 0, 3});
  refuses(":Oa@x\n", "line 1: the sparse6 graph is cut short");
}

TEST_CASE("Matrix Market", "[io]") {
  const std::string banner = "%MatrixMarket matrix coordinate pattern symmetric\n% x\n";
  const std::string entries = "2 1\n3 1\n3 2\n4 3\n";
  reads_as("%" + banner + "4 4 4\n" + entries, paw);
  reads_as(banner + "4 4 4\n" + entries, paw);
  reads_as("%%matrixmarket matrix coordinate real general\n3 3 3\n1 2 .5\n2 1 .5\n1 3 0\n",
           "1 2 3 | 1-2");
  reads_as("%%MatrixMarket matrix array integer symmetric\n4 4\n0\n1\n1\n2\n0\n1\n2\n0\n1\n0\n",
           paw);
  refuses(banner + "4 4 5\n" + entries, "line 7: the file ends after 4 of its 5");
  refuses(banner + "4 4 3\n" + entries, "line 7: there are more entries");
  refuses(banner + "4 5 4\n" + entries, "line 3: the matrix is not square");
}

TEST_CASE("GML", "[io]") {
  const std::string nodes = "node [ id 1 ] node [ id 2 ]\nnode[id 3]\n";
  reads_as("Creator \"x\"\ngraph\n[\n# remark\nedge [ source 3 target 2 ]\n" + nodes +
               "edge [ source 2 target 3 ] ]\n",
           "1 2 3 | 2-3");
  reads_as(replaced("graph [ " + nodes + "]", ' ', "\xC2\xA0"), "1 2 3 |");
  const std::string named =
      "GRAPH [ directed 1 node [ id 7 label \"Zo&#233; [1]\" graphics [ x 1 y 2 id 9 ] ]\n"
      "node [ id 5 label \"A&amp;B\" x 0 y 0 ] node [ id 0 x 0 y 0 ] edge [ source 0 target 7 ] ]";
  reads_as(named, "Zoé [1] A&B 0 | Zoé [1]-0");
  notes(named, "directed edges");
  CHECK(read_one(named).coordinates.at(0).y == 2);
  reads_as(
      "graph [ node [ id 1 label \"a\" ] node [ id 2 label \"a\" ] node [ id 3 label \"b\" ] ]",
      "a (1) a (2) b (3) |");
  reads_as("graph [ node [ label \"a\" ] node [ label \"a\" ] node [ id 1 label \"b\" ] ]",
           "a (#1) a (#2) b (1) |");
  refuses("graph [\n" + nodes, "line 3: the file ends before ]");
  refuses("graph [\n" + nodes + "edge [ source 1 target 9 ] ]", "line 4: there is no city “9”");
  refuses("graph [\n" + nodes + "node [ id 2 ] ]", "line 4: the city 2 comes twice");
  refuses("graph [ " + replaced(std::string(100'000, '.'), '.', "a [ "), "cut short");
}

TEST_CASE("GraphML", "[io]") {
  const std::string nodes = "<node id='A'/><node id=\"B\"></node>\n<node\nid = 'C' />\n";
  reads_as(graphml("", "<edge source='C' target='A'/><!-- <node id='X'/> -->" + nodes),
           "A B C | A-C");
  reads_as(graphml("<key id='d0' for='node' attr.name='label'/>",
                   "<node id='a>'><data key='d0'>&lt;b&gt; &#x1F600;&x;</data></node>"
                   "<node id='b'><data key='d0'><![CDATA[&amp;<]]></data></node>"
                   "<node id='c'><data key='d1'><y:N><y:NodeLabel>yEd</y:NodeLabel></y:N></data>"
                   "</node>"),
           "<b> 😀&x; &amp;< yEd |");
  reads_as(graphml("<key id='w' for='edge' attr.name='cost'><default>1</default></key>",
                   nodes + "<edge source='A' target='B'/>"
                           "<edge source='B' target='C'><data key='w'>2.0</data></edge>"),
           "A B C | A-B");
  reads_as(
      "<!DOCTYPE g [<!ENTITY e \"<x>\">]><g:graphml><g:graph>" + nodes + "</g:graph></g:graphml>",
      "A B C |");
  notes(graphml("", nodes + "</graph><graph><node id='A'/>"), "only the first graph");
  refuses("<graphml><graph>\n" + nodes, "line 4: the file ends before </graph>");
  refuses(graphml("", nodes + "<edge source='A' target='Z'/>"), "line 6: there is no city “Z”");
  refuses(graphml("", nodes + "<node id='D'>"), "line 6: unexpected “</graph>”");
  refuses("<graphml>" + replaced(std::string(20'000, '.'), '.', "<a>"), "nested too deeply");
  refuses("<?xml version='1.0'?><svg/>", "neither GraphML nor GEXF");
}

TEST_CASE("what is no graph is refused", "[io]") {
  refuses(" \n", "the file is empty");
  refuses("# nothing\n", "only comments");
  refuses("one\ntwo\nthree\n", "no known format");
  refuses("Dear reader,\nthis is a letter, not a graph.\nIt has words\nand more words than that",
          "");
  refuses("1 2\n2 3\n", "unknown format “xlsx”", as("xlsx"));
}

TEST_CASE("a header past a limit, or past its data, allocates nothing", "[io]") {
  for (const char* text :
       {"TYPE: HCP\nDIMENSION: 2000001\n", "p edge 99999999999 1\n", "e 1 2000001\n", ":~~~~~~~~\n",
        "%%MatrixMarket matrix array real general\n3000000 3000000\n"}) {
    refuses(text, "past the limit of 2 million");
  }
  refuses("p edge 9000 20000001\n", "line 1: 20000001 edges are past the limit");
  refuses("p edge 99999999999999999999999 1\n", "past every limit");
  refuses("DIMENSION: 2000000\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1 2\n",
          "line 4: the matrix of 2000000 cities is cut short");
}

TEST_CASE("the public files have their known cities and edges", "[io][public]") {
  const std::string folder = TSP12_ROOT "/../shared/data/public/";
  std::ifstream expected(folder + "expected.tsv");
  if (!expected) {
    testing::report_skipped("the public files are absent");
    return;
  }
  int count = 0;
  std::string line;
  for (std::getline(expected, line); std::getline(expected, line); ++count) {
    std::string name;
    int n = 0;
    int edges = 0;
    std::istringstream(line) >> name >> n >> edges;
    INFO(name);
    std::ostringstream text;
    text << std::ifstream(folder + name).rdbuf();
    const Graph graph = read_one(text.str()).graph;
    CHECK(graph.n() == n);
    CHECK(graph.edge_count() == edges);
  }
  CHECK(count > 50);
}
