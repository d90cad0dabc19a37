# Installs the library, its one public header, and what find_package(tsp12) reads.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tsp12)
install(TARGETS tsp12 EXPORT tsp12 INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/tsp12 TYPE INCLUDE)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/tsp12)
# COIN-OR's libraries are recorded by path, so the exported target is all that a user needs.
install(EXPORT tsp12 NAMESPACE tsp12:: FILE tsp12Config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(tsp12ConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/tsp12ConfigVersion.cmake DESTINATION ${package_folder})
