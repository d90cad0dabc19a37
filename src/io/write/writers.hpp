// What the files of this folder share.
#pragma once

#include "graph/instance.hpp"

namespace tsp12::io {

// Refuses a file whose body takes so many bytes that it could not be read back.
void require_room(std::int64_t bytes);

// The lines NAME, TYPE and DIMENSION that start a TSPLIB file.
std::string tsplib_header(const Instance& instance, std::string_view type);

std::string write_dot(const Instance& instance);
std::string write_json(const Instance& instance);
std::string write_json_tour(const Instance& instance, const Tour& tour);

}  // namespace tsp12::io
